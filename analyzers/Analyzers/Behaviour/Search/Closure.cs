using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>
/// All that can ever follow from a state, and more: the events that may still run, and bounds on
/// each value. It runs the events in any order until the bounds stop growing.
/// </summary>
internal sealed class Closure
{
    private const int MostInstancesOfAnEvent = 40;

    private readonly Machine machine;
    private readonly Budget budget;
    private readonly double[] thresholds;
    private readonly List<Appointment> instances = [];
    private readonly HashSet<ulong> known = [];
    private readonly Dictionary<int, int> counts = [];
    private readonly HashSet<ActivityCode> begun = [];

    private Closure(Machine machine, Budget budget, double[] thresholds, Store store) => (this.machine, this.budget, this.thresholds, Bounds) = (machine, budget, thresholds, store);

    public Store Bounds { get; private set; }

    /// <summary>Whether an event may run, or an activity be tried.</summary>
    public bool CanRun(int @event) => counts.ContainsKey(@event);

    public bool CanBegin(ActivityCode activity) => begun.Contains(activity);

    /// <summary>Null if some code could not be followed, or the budget ran out.</summary>
    /// <param name="machine">A covering one that does not judge, and knows the members.</param>
    /// <param name="thresholds">In rising order, where a growing bound may come to rest.</param>
    /// <param name="listed">What a candidate list holds. Under the other rules every member may be tried at any time.</param>
    public static Closure? From(ModelCode code, Machine machine, Budget budget, double[] thresholds, Store store, IEnumerable<Appointment> pending, IEnumerable<Member> listed)
    {
        var closure = new Closure(machine, budget, thresholds, store);
        pending.Concat((code.Scan == ScanRule.CandidateList ? listed : machine.Members).Select(AttemptOf)).ToList().ForEach(closure.Add);
        return closure.Settle(code, follows: true) ? closure : null;
    }

    /// <summary>The bounds while one member begins over and over, and nothing else runs.</summary>
    public static Store? OfRepeating(ModelCode code, Machine machine, Budget budget, double[] thresholds, Store store, Member member)
    {
        var closure = new Closure(machine, budget, thresholds, store);
        closure.Add(AttemptOf(member));
        return closure.Settle(code, follows: false) ? closure.Bounds : null;
    }

    private static Appointment AttemptOf(Member member) => new(member.Activity.Beginning, 0, 0) { Arguments = member.Arguments };

    private bool Settle(ModelCode code, bool follows)
    {
        for (bool grew = true; grew;)
        {
            grew = false;
            for (int i = 0; i < (follows ? instances.Count : 1); i++)
            {
                if (Run(code.Events[instances[i].Event], instances[i].Arguments) is not { } widened)
                {
                    return false;
                }

                grew |= widened;
            }
        }

        return true;
    }

    private void Add(Appointment entry)
    {
        int count = counts.TryGetValue(entry.Event, out int earlier) ? earlier : 0;
        Value[] arguments = count < MostInstancesOfAnEvent ? entry.Arguments : Array.ConvertAll(entry.Arguments, argument => argument.IsPointer ? argument : Value.Unknown);
        if (known.Add(Value.Mix((ulong)entry.Event, Value.Hash(arguments))))
        {
            counts[entry.Event] = count + 1;
            instances.Add(new Appointment(entry.Source, 0, 0) { Arguments = arguments });
        }
    }

    // Whether a bound grew, or null for failure.
    private bool? Run(RoutineCode routine, Value[] arguments)
    {
        Store joined = Bounds.Copy();
        bool grew = false;
        foreach (Outcome outcome in machine.Run(routine.Activity?.Attempt ?? routine.Procedure.Body, routine.Procedure.Locals, arguments, new Situation(Bounds)))
        {
            if (outcome.Lost is not null || outcome.IsSample || budget.IsSpent || (!outcome.IsCutShort && outcome.Store.Count != Bounds.Count))
            {
                return null;
            }

            foreach (int place in outcome.IsCutShort ? [] : outcome.Touched)
            {
                (Value before, Value after) = (joined[place], outcome.Store[place]);
                if (before.Hash() != after.Hash() && (before.IsPointer || after.IsPointer || before == Value.Unset))
                {
                    return null;
                }

                joined[place] = Widen(before, after);
                grew |= joined[place].Hash() != before.Hash();
            }

            begun.UnionWith(routine.Activity is { } activity && outcome.Scheduled.Count > 0 ? [activity] : []);
            (outcome.IsCutShort ? [] : outcome.Scheduled.Concat(outcome.Listed.Select(AttemptOf))).ToList().ForEach(Add);
        }

        Bounds = joined;
        return grew;
    }

    private Value Widen(Value before, Value after) =>
        before.Hash() == after.Hash() ? before
        : before.Tag is Value[] || after.Tag is Value[]? Value.Unknown
        : Value.Between(
            after.Low >= before.Low ? before.Low : thresholds.Where(threshold => threshold <= after.Low).DefaultIfEmpty(double.NegativeInfinity).Last(),
            after.High <= before.High ? before.High : thresholds.Where(threshold => threshold >= after.High).DefaultIfEmpty(double.PositiveInfinity).First(),
            before.IsWhole && after.IsWhole);
}
