using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Judges;
using Compiled.Simulation.Analyzers.Behaviour.Search;

namespace Compiled.Simulation.Analyzers.Behaviour;

/// <summary>One search of a model's states, with all the judges.</summary>
internal sealed class Exploration
{
    private const int LargestDistinct = 24;

    /// <param name="sums">Rule out states that a covering search makes up.</param>
    public Exploration(ModelCode code, Usage usage, List<Linear> sums, Precision precision, long steps, CancellationToken cancellation)
    {
        bool isExact = precision != Precision.Covering;
        var budget = new Budget(steps, cancellation);
        Machine = new Machine(code, usage, precision, budget) { Saturates = !isExact };
        var stepper = new Stepper(code, usage, Machine, budget);
        List<State> first = stepper.Begin();
        Layout layout = Machine.Layout!;
        Machine.Large = 2 + Enumerable.Range(0, code.Globals.Count).Where(usage.Matters).Select(variable => layout.First[variable]).Where(value => value.IsExact && value.IsWhole)
            .Select(value => value.Number).Concat(usage.Thresholds).Append(1).Where(number => number <= LargestDistinct).Max();

        Verdicts = new Verdicts(isExact, budget);
        Idle = new IdleJudge(code, usage, Machine, Verdicts);
        Loops = new LoopJudge(Verdicts);
        Ties = new TieJudge(code, stepper, Verdicts);
        var lookAhead = new Budget(isExact ? steps / 4 : 0, cancellation);
        Deadlocks = new DeadlockJudge(code, usage, layout, Machine.Members, Verdicts, lookAhead);
        Unlisted = new UnlistedJudge(code, usage, Machine, Verdicts, new Budget(steps / 4, cancellation));
        Beginnings = new BeginJudge(code, Machine);
        IJudge[] ofActivities = code.Activities.Count == 0 ? []
            : [Beginnings, Unlisted, new UseUpJudge(code, usage, Machine, Verdicts, lookAhead), new LeakJudge(code, usage, layout, Verdicts), new OverwriteJudge(code, usage, layout, Verdicts)];
        ILookup<int, Linear> sumsAt = sums.Where(_ => first.Count == 1 && !isExact).Where(sum => sum.Terms.Keys.All(variable => layout.First[layout.PlaceOf(variable)].IsExact))
            .SelectMany(sum => sum.Terms.Keys, (sum, variable) => (sum, variable)).ToLookup(pair => layout.PlaceOf(pair.variable), pair => pair.sum);
        Explorer = new Explorer(
            stepper,
            budget,
            [new FaultJudge(code, usage, layout, Verdicts), new Resources(code, usage, layout, Verdicts), .. ofActivities, Idle, Deadlocks, Loops, Ties],
            isExact ? null : state => state.Outcome.Touched.SelectMany(place => sumsAt[place]).All(sum => CanHold(sum, layout, state.Store)));
        Explorer.Run(first);
        Loops.Conclude();
        Unlisted.Conclude();
    }

    public Machine Machine { get; }

    public Explorer Explorer { get; }

    public Verdicts Verdicts { get; }

    public IdleJudge Idle { get; }

    public DeadlockJudge Deadlocks { get; }

    public UnlistedJudge Unlisted { get; }

    public BeginJudge Beginnings { get; }

    public LoopJudge Loops { get; }

    public TieJudge Ties { get; }

    private static bool CanHold(Linear sum, Layout layout, Store store)
    {
        double Extreme(int sign) => sum.Terms.Sum(term => layout.PlaceOf(term.Key) is var place
            ? term.Value * ((term.Value * sign < 0 ? store[place].Low : store[place].High) - layout.First[place].Number)
            : 0);
        return !(Extreme(-1) > 1e-9 || Extreme(1) < -1e-9);
    }
}
