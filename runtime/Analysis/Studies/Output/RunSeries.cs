using System.Runtime.InteropServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Follows one run: its statistics in equal slices of time, and its tallies observation by observation.</summary>
/// <param name="until">The run's end time, or infinity. Without one, the slices double in length as the run goes on.</param>
/// <param name="followsTallies">Whether the observations are wanted.</param>
/// <param name="keptWhole">The tallies of which many single observations are kept.</param>
internal sealed class RunSeries(double until, bool followsTallies, IReadOnlyCollection<string> keptWhole) : IRunProbe
{
    /// <summary>Most numbers of batches divide it.</summary>
    public const int Slices = 1200;

    private readonly Dictionary<StatisticKey, List<(double Sum, double Weight)>> totals = [];
    private readonly Dictionary<Tally, Observations> tallies = [];
    private readonly ReplicationRows rows = new();
    private StatisticsSink? sink;
    private int taken = -1;

    /// <summary>The length of a slice.</summary>
    public double Width { get; private set; }

    public Dictionary<string, Observations> Tallies { get; } = [];

    /// <summary>Each statistic's sum and weight in each slice: an area and a time, or a tally's sum and count. A counter's weight means nothing.</summary>
    public IEnumerable<(StatisticKey Key, (double Sum, double Weight)[] Slices)> ByTime => totals.Select(pair =>
        (pair.Key, pair.Value.Zip(pair.Value.Skip(1), (before, after) => (after.Sum - before.Sum, after.Weight - before.Weight)).ToArray()));

    public double Look(IModel model, double observedFrom)
    {
        double elapsed = model.Engine.Now - observedFrom;
        if (Width == 0)
        {
            Sample(model, observedFrom, isFirst: true);
            Width = double.IsFinite(until) ? (until - observedFrom) / Slices : taken++ < 0 ? 0 : (model.Engine.NextTime - observedFrom) / 16;
            taken = Width > 0 ? 0 : taken;

            // Without an end, the first event that takes time gives the scale.
            return Width > 0 || double.IsFinite(until) ? Next(observedFrom) : observedFrom;
        }

        Sample(model, observedFrom, isFirst: elapsed == 0);
        if (++taken == 2 * Slices)
        {
            (taken, Width) = (Slices, 2 * Width);
            totals.Keys.ToList().ForEach(key => totals[key] = [.. totals[key].Where((_, i) => i % 2 == 0)]);
        }

        return Next(observedFrom);
    }

    private double Next(double observedFrom) => !double.IsFinite(until) ? observedFrom + ((taken + 1) * Width)
        : taken >= Slices || Width == 0 ? double.PositiveInfinity
        : taken + 1 == Slices ? until
        : observedFrom + ((taken + 1) * Width);

    private void Sample(IModel model, double observedFrom, bool isFirst)
    {
        rows.Reset(0);
        (sink ??= new StatisticsSink { OnTally = Follow }).Begin(rows, observedFrom);
        model.Sample(sink);
        ReadOnlySpan<double> numbers = rows.Numbers;
        double elapsed = model.Engine.Now - observedFrom;
        foreach (StatisticKey key in isFirst ? [] : sink.End().Keys)
        {
            if (key.Kind != StatisticKind.Result)
            {
                // One that appears late was zero, or had no observations, until then.
                List<(double, double)> series = CollectionsMarshal.GetValueRefOrAddDefault(totals, key, out _) ??= [];
                series.AddRange(Enumerable.Range(series.Count, Math.Max(0, taken + 1 - series.Count)).Select(i => (0.0, key.Kind == StatisticKind.TimeAverage ? i * Width : 0)));
                series.Add(key.Kind switch
                {
                    StatisticKind.Tally => (numbers[3] == 0 ? 0 : numbers[0] * numbers[3], numbers[3]),
                    StatisticKind.Counter => (numbers[0], 0),
                    _ => (numbers[0] * elapsed, elapsed),
                });
            }

            numbers = numbers[key.Width..];
        }
    }

    private void Follow(StatisticKey key, Tally tally)
    {
        if (followsTallies && !tallies.ContainsKey(tally))
        {
            tally.Tell((Tallies[key.Name] = tallies[tally] = new Observations(keptWhole.Contains(key.Name))).Add);
        }
    }

    /// <summary>A tally's observations in bounded memory: the means of equal groups, which double in size.</summary>
    internal sealed class Observations(bool keepsFirst)
    {
        private const int MostKept = 1 << 20;

        private double sum;
        private long inGroup;

        public List<double> Means { get; private set; } = [];

        public long GroupSize { get; private set; } = 1;

        /// <summary>The first of them, one by one, if they are wanted.</summary>
        public List<double> First { get; } = [];

        public void Add(double value)
        {
            if (keepsFirst && First.Count < MostKept)
            {
                First.Add(value);
            }

            sum += value;
            if (++inGroup == GroupSize)
            {
                Means.Add(sum / GroupSize);
                (sum, inGroup) = (0, 0);
                if (Means.Count == 4 * Slices)
                {
                    (Means, GroupSize) = ([.. Means.Chunk(2).Select(pair => (pair[0] + pair[1]) / 2)], 2 * GroupSize);
                }
            }
        }
    }
}
