namespace Compiled.Simulation.Compiler.Graph;

/// <summary>Puts activities in the order of a scan.</summary>
internal static class Choices
{
    /// <summary>Weighted activities of one priority are together if their conditions are linked by common variables. Every other activity is alone.</summary>
    public static IEnumerable<IReadOnlyList<Activity>> Group(IEnumerable<Activity> activities)
    {
        Activity[] sorted = [.. activities.OrderBy(activity => activity.Priority)];
        int[] leaders = [.. Enumerable.Range(0, sorted.Length)];
        int LeaderOf(int i)
        {
            while (leaders[i] != i)
            {
                i = leaders[i] = leaders[leaders[i]];
            }

            return i;
        }

        foreach (IGrouping<(int, string), int> rivals in leaders.Where(i => sorted[i].Weight is not null)
            .SelectMany(i => sorted[i].Watches, (i, watch) => (Key: (sorted[i].Priority, watch.Variable), i)).ToLookup(pair => pair.Key, pair => pair.i))
        {
            foreach (int rival in rivals)
            {
                leaders[LeaderOf(rival)] = LeaderOf(rivals.First());
            }
        }

        return Enumerable.Range(0, sorted.Length).GroupBy(LeaderOf, i => sorted[i]).Select(group => (IReadOnlyList<Activity>)[.. group]);
    }
}
