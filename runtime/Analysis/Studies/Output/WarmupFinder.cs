using Compiled.Simulation.Analysis;

namespace Compiled.Simulation;

/// <summary>Chooses a warm-up by MSER-5 on pilot runs, which have random numbers of their own.</summary>
internal static class WarmupFinder
{
    private const int Pilots = 5;

    /// <summary>The longest that any time average or tally of any of the scenarios needs.</summary>
    public static double Find(Laboratory laboratory, IReadOnlyList<Scenario> scenarios)
    {
        RunOptions options = laboratory.Options with { Warmup = 0, Seed = laboratory.SeedFor("pilot"), Antithetic = false, Quantiles = [] };
        double until = options.Until ?? laboratory.Info.Until;
        _ = until is > 0 and <= double.MaxValue ? 0 : throw new UsageException("--warmup auto needs a run with an end time. Give one with --until.");
        (double longest, HashSet<string> unsettled, bool anySettles) = (0, [], false);
        foreach (Scenario[] some in scenarios.Chunk(16))
        {
            StudyJob[] jobs = [.. some.Select(scenario => laboratory.NewCase(scenario, options)).SelectMany(_ => Enumerable.Range(0, Pilots), (pilot, i) => new StudyJob(pilot, i, new RunSeries(until, false, [])))];
            laboratory.Run(jobs);
            foreach ((string name, double[] means) in jobs.Chunk(Pilots).SelectMany(pilots => Averaged([.. pilots.Select(job => (RunSeries)job.Probe!)])))
            {
                int drop = Series.Mser(means).Drop;
                if (drop < means.Length / 10 * 5)
                {
                    (longest, anySettles) = (Math.Max(longest, until * drop / RunSeries.Slices), true);
                }
                else
                {
                    unsettled.Add(name);
                }
            }
        }

        if (unsettled.Count > 0)
        {
            laboratory.Warnings.Add($"In the pilot runs {string.Join(", ", unsettled.Take(4))}{(unsettled.Count > 4 ? " and others" : "")} had not settled by half time. The run is too short, or there is no steady state.");
        }

        return anySettles || unsettled.Count == 0 ? longest : until / 2;
    }

    // A slice without observations takes the mean of the one before it. What never varies says nothing.
    private static IEnumerable<(string Name, double[] Means)> Averaged(RunSeries[] pilots)
    {
        foreach (IGrouping<string, (double Sum, double Weight)[]> statistic in pilots.SelectMany(pilot => pilot.ByTime).Where(series => series.Key.Kind != StatisticKind.Counter).GroupBy(series => series.Key.Name, series => series.Slices))
        {
            double[] means = [.. Enumerable.Range(0, statistic.Min(slices => slices.Length)).Select(i => statistic.Sum(slices => slices[i].Sum) / statistic.Sum(slices => slices[i].Weight))];
            double last = means.FirstOrDefault(double.IsFinite);
            bool isDense = means.Count(double.IsFinite) >= 50;
            means = Array.ConvertAll(means, mean => last = double.IsFinite(mean) ? Math.Round(mean, 9) : last);
            if (isDense && means.Max() - means.Min() > 1e-8 * Math.Max(1, Math.Abs(last)))
            {
                yield return (statistic.Key, means);
            }
        }
    }
}
