using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>Tells the user what it cost where the compiler could not see which values an event changes.</summary>
internal static class SlowWays
{
    /// <param name="aliasOf">Where a variable's contents get another name, if they do.</param>
    public static IEnumerable<Problem> Of(ModelGraph graph, Func<string, SourcePlace?> aliasOf)
    {
        HashSet<string> tracked = [.. graph.Statistics.Where(statistic => statistic.IsTrackedArray).Select(statistic => statistic.Name)];
        foreach (Statistic statistic in graph.Statistics.Where(statistic => statistic.Dependencies is { Unknown: true }))
        {
            string what = statistic.Variable.Container == Container.Array ? "every element" : "it";
            yield return !statistic.IsComputed && aliasOf(statistic.Name) is { } alias
                ? new Problem(Rules.SlowWay, alias, $"'{statistic.Name}' can be changed through another name from here, so its time average reads {what} before every event.")
                : new Problem(Rules.SlowWay, statistic.Variable.Place, $"The compiler cannot see all that '{statistic.Name}' depends on, so its time average reads {what} before every event.");
        }

        if (graph.Composition is { ReachesIntoParts: true })
        {
            yield return new Problem(Rules.SlowWay, graph.Place, $"'{graph.Surface.Type.Name}' may change a module without a message, so every time average of every part is read before every event.");
        }

        FlowGraph? flows = graph.Composition?.Flows;
        foreach (WaitCondition condition in flows?.Conditions.Where(condition => condition.IsPolled) ?? [])
        {
            yield return new Problem(Rules.SlowWay, condition.Place, "The compiler cannot see all that this depends on, so it is tested after every event while a flow waits for it.");
        }

        foreach (string array in flows?.Effects.UntrackedWrites.Where(tracked.Contains) ?? [])
        {
            yield return new Problem(Rules.SlowWay, graph.Place, $"The compiler cannot see which elements of '{array}' the flows change, so each of their steps reads all of them for the time average.");
        }

        foreach (Activity activity in graph.Activities.Where(activity => activity.IsAlwaysTested && graph.Scan != ScanRule.CandidateList))
        {
            yield return new Problem(Rules.SlowWay, (activity.Condition ?? activity.Weight)!.Place,
                $"The compiler cannot see all that this depends on, so {(activity.Over is null ? "" : "every member of ")}'{graph.LabelOf(activity.Name)}' is tested after every event.");
        }

        foreach (Routine routine in graph.Events.Concat(graph.Activities.Select(activity => activity.Begin)))
        {
            foreach (string array in routine.Effects.UntrackedWrites.Where(tracked.Contains))
            {
                yield return new Problem(Rules.SlowWay, routine.Place,
                    $"The compiler cannot see which elements of '{array}' the event '{routine.Name}' changes, so that event reads all of them for the time average.");
            }
        }
    }
}
