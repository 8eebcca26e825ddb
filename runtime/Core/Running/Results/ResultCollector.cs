namespace Compiled.Simulation;

/// <summary>Adds up replications in their own order, whatever order they finish in, so that rounding never depends on threads.</summary>
internal sealed class ResultCollector
{
    private readonly object gate = new();
    private readonly PriorityQueue<ReplicationRows, int> waiting = new();
    private readonly Stack<ReplicationRows> spare = new();
    private readonly DeclaredOrder<StatisticColumn> columns = new();
    private int replications;
    private int endedBeforeWarmup;
    private int warned;
    private string? firstWarning;
    private long events;
    private Average endTime;

    public ReplicationRows Rent(int first)
    {
        lock (gate)
        {
            ReplicationRows rows = spare.Count > 0 ? spare.Pop() : new ReplicationRows();
            rows.Reset(first);
            return rows;
        }
    }

    public void HandIn(ReplicationRows rows)
    {
        lock (gate)
        {
            waiting.Enqueue(rows, rows.First);
            while (waiting.Count > 0 && waiting.Peek().First == replications)
            {
                Add(waiting.Dequeue());
            }
        }
    }

    /// <summary>The result of all that was handed in. Only a cancelled run has gaps, and they are closed up.</summary>
    public RunResult ToResult(RunPlan plan, IReadOnlyDictionary<string, object?> parameters)
    {
        while (waiting.Count > 0)
        {
            Add(waiting.Dequeue());
        }

        List<StatisticResult> statistics = [];
        foreach (StatisticColumn column in columns.Items)
        {
            statistics.Add(column.ToResult(replications, plan));
        }

        string[] stuck = firstWarning is null ? [] : [firstWarning + (warned == 1 ? "" : FormattableString.Invariant($"\nSo it is in {warned} of the {replications} replications."))];
        return new RunResult(plan.Info.Name, parameters, statistics)
        {
            Seed = plan.Seed,
            Replications = replications,
            Until = plan.HasUntil ? plan.Until : null,
            Warmup = plan.Warmup,
            Confidence = plan.Confidence,
            Antithetic = plan.Antithetic,
            Events = events,
            EndTime = endTime.Mean,
            EndedBeforeWarmup = endedBeforeWarmup,
            Warnings = [.. stuck, .. Advice.On(statistics, replications)],
        };
    }

    /// <summary>Adds the next replication, and gives the numbers that follow its own.</summary>
    public ReadOnlySpan<double> Add(scoped in ReplicationRows.Row row, ReadOnlySpan<double> numbers)
    {
        StatisticKey[] keys = row.Layout.Keys;
        StatisticColumn[] targets = (row.Layout.Columns.Owner == this ? row.Layout.Columns : row.Layout.Columns = (this, FindColumns(keys))).Targets;
        for (int i = 0; i < keys.Length; i++)
        {
            int width = keys[i].Width;
            targets[i].Add(replications, keys[i].Kind, numbers[..width]);
            numbers = numbers[width..];
        }

        replications++;
        if (row.Warning is not null && warned++ == 0)
        {
            firstWarning = FormattableString.Invariant($"At the end of replication {replications}, {row.Warning}");
        }

        events += row.Events;
        endTime.Add(row.EndTime);
        endedBeforeWarmup += row.EndedBeforeWarmup ? 1 : 0;
        return numbers;
    }

    private void Add(ReplicationRows rows)
    {
        ReadOnlySpan<double> numbers = rows.Numbers;
        foreach (ReplicationRows.Row row in rows.Rows)
        {
            numbers = Add(row, numbers);
        }

        spare.Push(rows);
    }

    private StatisticColumn[] FindColumns(StatisticKey[] keys)
    {
        var found = new StatisticColumn[keys.Length];
        string? previous = null;
        for (int i = 0; i < keys.Length; i++)
        {
            string name = keys[i].Name;
            found[i] = columns.Find(name) ?? columns.Add(name, new StatisticColumn(name, keys[i].Kind, keys[i].ZeroIfAbsent, keys[i].Quantile), previous);
            previous = name;
        }

        return found;
    }
}
