using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports an activity that begins again and again at one instant, or that tests for a token which nothing ever takes.</summary>
internal sealed class UseUpJudge(ModelCode code, Usage usage, Machine searcher, Verdicts verdicts, Budget share) : IJudge
{
    private const int MostTries = 3;

    private readonly Machine ahead = new(code, usage, Precision.Covering, share) { Layout = searcher.Layout, Members = searcher.Members, Judges = false };
    private readonly Layout layout = searcher.Layout!;
    private readonly Dictionary<ActivityCode, int> tries = [];
    private readonly ILookup<ActivityCode, int> untaken = code.Activities.Where(_ => usage.IsFullyVisible)
        .SelectMany(activity => Node.Conjuncts(activity.Condition).Select(TokenIn), (activity, variable) => (activity, variable))
        .Where(use => use.variable >= 0 && usage.ChangesOf(use.variable) == Change.Raises && usage.HasKnownDirections(use.variable))
        .ToLookup(use => use.activity, use => use.variable);

    public void See(State state, bool isNew)
    {
        if (state.Fired is not { IsBeginning: true, Member: { Activity: var activity } member } || !verdicts.Wants(CheckRules.NotUsedUp, activity))
        {
            return;
        }

        if (code.Scan != ScanRule.CandidateList && Repeats(state.Outcome, member) && (tries[activity] = (tries.TryGetValue(activity, out int count) ? count : 0) + 1) <= MostTries && IsEndless(state))
        {
            verdicts.Object(CheckRules.NotUsedUp, activity, state, sequence => new Finding(CheckRules.NotUsedUp, activity.Place,
                $"Beginning {Verdicts.NameOf(state)} does not use up its condition: {sequence}. From then on it begins again and again, and the clock never moves."));
        }

        // One that is raised only once may be a signal, such as a finished predecessor.
        foreach (int place in untaken[activity].SelectMany(layout.PlacesOf).Where(place => state.Store[place].Low > Math.Max(1, layout.First[place].High)).Take(1))
        {
            verdicts.Object(CheckRules.NotUsedUp, activity, state, sequence => new Finding(CheckRules.NotUsedUp, activity.Place,
                $"{activity.Label} tests {layout.NameOf(place)} but does not take from it, and nor does anything else: {sequence}. Then {layout.NameOf(place)} is {state.Store[place]}, and it only ever grows."));
        }
    }

    // The variable in "x > 0" or "x >= 1".
    private static int TokenIn(Node test) => test is { Op: Op.Less, Parts: [{ Op: Op.Constant, Number: 0 }, _] } or { Op: Op.LessOrEqual, Parts: [{ Op: Op.Constant, Number: 1 }, _] } ? test.Parts[1].Root : -1;

    private static bool Repeats(Outcome outcome, Member member) => !outcome.IsCutShort && outcome.Scheduled is [.., { IsBeginning: true, Member: { } next }] && next.Identity == member.Identity;

    private bool IsEndless(State state)
    {
        Appointment fired = state.Fired!;
        return !state.Routine.Procedure.Body.Descendants().Exists(node => node.Op == Op.Cancel)
            && Closure.OfRepeating(code, ahead, share, [.. usage.Thresholds], state.Store, fired.Member!) is { } bounds
            && ahead.Run(state.Routine, fired.Arguments, new Situation(bounds, [], Turn: new Turn(fired, []))).TrueForAll(outcome => Repeats(outcome, fired.Member!));
    }
}
