using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Takes the statistics of a finished replication. While it reports the same ones as the last, this allocates nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StatisticsSink
{
    private RowLayout layout = new([]);
    private List<StatisticKey>? changed;
    private int reported;
    private ReplicationRows rows = null!;
    private double observedFrom;

    internal StatisticsSink()
    {
    }

    /// <summary>The path of the part that is reporting, with its dot.</summary>
    internal string? Prefix { get; set; }

    /// <summary>Set only in a sink that samples a run in progress. It is shown each tally.</summary>
    internal Action<StatisticKey, Tally>? OnTally { get; init; }

    internal string? Warning { get; private set; }

    /// <summary>Reports a closed time average.</summary>
    public void TimeAverage(string name, in TimeAverage average, Subscript at = default)
    {
        // An endless supply has no average worth a row.
        if (!average.NeverExisted && !double.IsPositiveInfinity(average.Min))
        {
            AddAverage(new StatisticKey(StatisticKind.TimeAverage, name, at), average);
        }
    }

    /// <summary>Reports a time average per value of an enum, named as in <c>phase.Idle</c>.</summary>
    public void Shares(string name, TimeShares shares, Subscript at = default)
    {
        for (int i = 0; i < shares.Count; i++)
        {
            Span<double> numbers = Append(new StatisticKey(StatisticKind.TimeAverage, name, at, shares.NameOf(i), ZeroIfAbsent: !shares.IsDeclared(i)));
            (numbers[0], numbers[1], numbers[2], numbers[3]) = shares.IndicatorOf(i);
        }
    }

    /// <summary>Reports a count since the warm-up.</summary>
    public void Counter(string name, double value, Subscript at = default) => AddValue(new StatisticKey(StatisticKind.Counter, name, at), value);

    /// <summary>Reports a value read at the end.</summary>
    public void Result(string name, double value, Subscript at = default) => AddValue(new StatisticKey(StatisticKind.Result, name, at), value);

    /// <summary>Reports a tally, unless it is null, and a result per quantile that it keeps, named as in <c>Wait.p95</c>.</summary>
    public void Tally(string name, Tally? tally, Subscript at = default)
    {
        if (tally is not null)
        {
            AddTally(new StatisticKey(StatisticKind.Tally, name, at), tally);
        }
    }

    /// <summary>Reports a queue, if it is monitored, as in <c>line.Length</c> and <c>line.Wait</c>.</summary>
    public void Queue(string name, WaitingLine? queue, Subscript at = default)
    {
        if (queue?.Monitor is { } monitor)
        {
            AddAverage(new StatisticKey(StatisticKind.TimeAverage, name, at, "Length"), monitor.Length);
            AddTally(new StatisticKey(StatisticKind.Tally, name, at, "Wait"), monitor.Wait);
        }
    }

    internal void Activity(string name, long starts, in TimeAverage inProgress, Subscript at)
    {
        AddValue(new StatisticKey(StatisticKind.Counter, name, at, "Starts"), starts);
        AddAverage(new StatisticKey(StatisticKind.TimeAverage, name, at, "InProgress"), inProgress);
    }

    // A kind of entity or a state may first appear in a later replication, so these count as zero where they are absent.
    internal void Figure(string name, string part, in TimeAverage average) => AddAverage(new StatisticKey(StatisticKind.TimeAverage, name, default, part, ZeroIfAbsent: true), average);

    internal void Figure(string name, string part, Tally tally) => AddTally(new StatisticKey(StatisticKind.Tally, name, default, part), tally);

    internal void Figure(string name, string part, double value, bool isZeroIfAbsent = false) =>
        Append(new StatisticKey(StatisticKind.Result, name, default, part, ZeroIfAbsent: isZeroIfAbsent))[0] = value;

    internal void Count(string name, string part, long count, bool isAlways = true)
    {
        if (isAlways || count != 0)
        {
            AddValue(new StatisticKey(StatisticKind.Counter, name, default, part, ZeroIfAbsent: true), count);
        }
    }

    internal void Share(string name, string part, double share, bool isFinal)
    {
        Span<double> numbers = Append(new StatisticKey(StatisticKind.TimeAverage, name, default, part, ZeroIfAbsent: true));
        (numbers[0], numbers[1], numbers[2], numbers[3]) = (share, Math.Floor(share), Math.Ceiling(share), isFinal ? 1 : 0);
    }

    /// <summary>Says what is odd about how the replication has ended.</summary>
    internal void Warn(string text) => Warning = text;

    /// <summary>Starts the row of a replication whose statistics last restarted at a time.</summary>
    internal void Begin(ReplicationRows target, double restartedAt) => (rows, observedFrom, reported, changed, Warning) = (target, restartedAt, 0, null, null);

    internal RowLayout End()
    {
        if (changed is not null || reported < layout.Keys.Length)
        {
            layout = new RowLayout(changed?.ToArray() ?? layout.Keys[..reported]);
        }

        return layout;
    }

    private void AddValue(in StatisticKey key, double value)
    {
        if (!Cells.IsUnset(value))
        {
            Append(key)[0] = value;
        }
    }

    private void AddAverage(in StatisticKey key, in TimeAverage average)
    {
        Span<double> numbers = Append(key);
        (numbers[0], numbers[1], numbers[2], numbers[3]) = (average.MeanFrom(observedFrom), average.Min, average.Max, average.Final);
    }

    private void AddTally(in StatisticKey key, Tally tally)
    {
        OnTally?.Invoke(key with { Prefix = Prefix }, tally);
        Span<double> numbers = Append(key);
        (numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]) = (tally.Mean, tally.Min, tally.Max, tally.Count, tally.StandardDeviation);
        for (int i = 0; i < tally.Quantiles.Count && OnTally is null; i++)
        {
            double probability = tally.Quantiles[i];
            Append(key with { Kind = StatisticKind.Result, Quantile = probability })[0] = tally.Quantile(probability);
        }
    }

    private Span<double> Append(in StatisticKey key) => Prefix is null ? AppendWhole(key) : AppendWhole(key with { Prefix = Prefix });

    private Span<double> AppendWhole(scoped in StatisticKey key)
    {
        if (changed is not null || reported == layout.Keys.Length || !layout.Keys[reported].Equals(key))
        {
            changed ??= [.. layout.Keys.AsSpan(0, reported)];
            changed.Add(key);
        }

        reported++;
        return rows.Append(key.Width);
    }
}
