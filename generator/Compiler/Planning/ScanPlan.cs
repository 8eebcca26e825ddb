using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Planning;

/// <summary>One stop of a scan: an activity, a family, or the alternatives of a random choice.</summary>
internal sealed record ScanPlace(int Number, IReadOnlyList<Activity> Activities)
{
    public Activity First => Activities[0];

    public bool IsChoice => First.Weight is not null;

    public bool IsFamily => First.Over is not null;
}

/// <summary>The order of a model's scan, and which of its places each routine can wake.</summary>
internal sealed class ScanPlan
{
    private readonly ILookup<string, (Watch Watch, ScanPlace Place)> watchers;
    private readonly ScanPlace[] always;

    public ScanPlan(ModelGraph graph)
    {
        Rule = graph.Scan;
        Places = [.. Choices.Group(graph.Activities).Select((activities, number) => new ScanPlace(number, activities))];
        RestartsAtTop = graph.Activities.Select(activity => activity.Priority).Distinct().Count() > 1;
        ScanPlace[] scanned = Rule == ScanRule.CandidateList ? [] : [.. Places];
        always = Array.FindAll(scanned, place => place.Activities.Any(activity => activity.IsAlwaysTested));
        watchers = scanned.Except(always).SelectMany(place => place.Activities.SelectMany(activity => activity.Watches), (place, watch) => (watch, place)).ToLookup(pair => pair.watch.Variable);
    }

    public ScanRule Rule { get; }

    public IReadOnlyList<ScanPlace> Places { get; }

    /// <summary>Whether each beginning sends the scan back to its first place.</summary>
    public bool RestartsAtTop { get; }

    /// <summary>The places to test after a routine, in order, every member of them. Single members are woken as their elements are written.</summary>
    public IEnumerable<ScanPlace> WokenBy(Routine routine)
    {
        RoutineEffects effects = routine.Effects;
        bool Wakes(Watch watch) => watch.Indices.Count > 0 || watch.Direction == Direction.None ? effects.UntrackedWrites.Contains(watch.Variable) : (watch.Direction & effects.DirectionOf(watch.Variable)) != 0;
        return effects.Writes.SelectMany(name => watchers[name]).Where(pair => Wakes(pair.Watch)).Select(pair => pair.Place).Concat(always).Distinct().OrderBy(place => place.Number);
    }

    /// <summary>The families in which a write to one element of an array concerns only some members.</summary>
    public IEnumerable<(Watch Watch, ScanPlace Place)> WatchersOfElements(string array) => watchers[array].Where(pair => pair.Watch is { Indices.Count: > 0, Direction: not Direction.None });

    /// <summary>The activities that one pass may begin after some routines, in order. Null if the scan can need more than plain tests in one pass.</summary>
    public List<ScanPlace>? SinglePassAfter(IEnumerable<Routine> routines)
    {
        if (Rule == ScanRule.CandidateList || Places.Any(place => place.IsFamily))
        {
            return null;
        }

        HashSet<ScanPlace> woken = [.. routines.SelectMany(WokenBy)];
        List<ScanPlace> pass = [];
        foreach (ScanPlace place in Places.Where(woken.Contains))
        {
            ScanPlace[] next = [.. WokenBy(place.First.Begin)];
            if (place.IsChoice || !place.First.HasSimpleCondition || next.Any(other => other.Number < place.Number))
            {
                return null;
            }

            woken.UnionWith(next);
            pass.Add(place);
        }

        return pass;
    }
}
