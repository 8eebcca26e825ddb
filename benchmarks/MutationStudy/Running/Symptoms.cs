namespace MutationStudy.Running;

/// <summary>What counts as misbehaving. Each rule applies only to what behaved in all the original's runs.</summary>
internal sealed class Symptoms
{
    // So many rises in half a run are no accident.
    private const int Many = 20;

    private readonly bool endsByItself;
    private readonly List<string> counts = [];
    private readonly List<string> keepGoing = [];
    private readonly List<(string Name, double Total)> totals = [];
    private readonly List<(string Name, double Peak)> bounded = [];

    public Symptoms(Recording[] originals, bool endsByItself)
    {
        this.endsByItself = endsByItself;
        foreach (string name in originals[0].Series.Keys.Where(name => originals.All(run => run.Series.ContainsKey(name))).Order(StringComparer.Ordinal))
        {
            bool Always(Func<Series, double, bool> holds) => originals.All(run => holds(run.Series[name], run.End));
            double total = originals[0].Series[name].Last;
            if (Always((series, _) => series is { IsWhole: true, Least: >= 0 }))
            {
                counts.Add(name);
            }

            if (Always((series, end) => series.IsCounter && series.Rises.Count(time => time > end / 2) >= Many))
            {
                keepGoing.Add(name);
            }

            if (endsByItself && Always((series, _) => series.IsCounter && series.Rises.Any() && series.Last == total))
            {
                totals.Add((name, total));
            }

            if (endsByItself || Always((series, end) => series.InQuarter(4, end).Min() <= series.InQuarter(1, end).Max()))
            {
                bounded.Add((name, originals.Max(run => run.Series[name].Peak)));
            }
        }
    }

    /// <summary>The symptoms of a mutant's runs, the plainest first.</summary>
    public IEnumerable<string> In(Recording[] runs) => runs.Select(run => run.Fault).OfType<string>()
        .Concat(runs.SelectMany(NegativeCounts))
        .Concat(runs.Where(run => run.Ending == Ending.RanOut).SelectMany(EarlyEnds))
        .Concat(Stalls([.. runs.Where(GoesOn)]))
        .Concat(runs.Where(GoesOn).SelectMany(Growth));

    private bool GoesOn(Recording run) => !endsByItself || run.Ending == Ending.CutOff;

    private IEnumerable<string> NegativeCounts(Recording run) =>
        counts.Where(name => run.Series.GetValueOrDefault(name)?.Least < 0).Select(name => $"{name} goes below zero");

    private IEnumerable<string> EarlyEnds(Recording run) => !endsByItself
        ? ["runs out of events"]
        : totals.Select(work => (work.Name, work.Total, Done: run.Series.GetValueOrDefault(work.Name)?.Last ?? 0))
            .Where(work => work.Done < work.Total)
            .Select(work => $"runs out of events with {work.Name} at {work.Done} of {work.Total}");

    // What has merely become rare may be missing from one run, but not from all, nor after a steady stream.
    private IEnumerable<string> Stalls(Recording[] runs) =>
        from name in keepGoing
        let silent = runs.Select(run => (Rises: run.RisesOf(name), run.End)).Where(run => run.Rises.LastOrDefault() <= run.End / 2).ToArray()
        where (silent.Length > 0 && silent.Length == runs.Length) || silent.Any(run => run.Rises.Length >= Many)
        select silent.All(run => run.Rises.Length == 0) ? $"{name} never advances" : $"{name} stops for good";

    private IEnumerable<string> Growth(Recording run) =>
        from variable in bounded
        let series = run.Series.GetValueOrDefault(variable.Name)
        where series is not null
        let floors = Enumerable.Range(2, 3).Select(quarter => series.InQuarter(quarter, run.End).Min()).ToArray()
        where floors[0] < floors[1] && floors[1] < floors[2] && floors[2] > (2 * variable.Peak) + 10
        select $"{variable.Name} grows without bound";
}
