using System.Runtime.CompilerServices;

namespace Compiled.Simulation;

/// <summary>What some consecutive replications reported, as flat numbers. It is reused once it has been added up.</summary>
internal sealed class ReplicationRows
{
    private double[] numbers = new double[32];
    private int used;

    /// <summary>The first replication, counted from 0.</summary>
    public int First { get; private set; }

    public List<Row> Rows { get; } = [];

    /// <summary>The numbers of every row, one after another, as each row's layout describes them.</summary>
    public ReadOnlySpan<double> Numbers => numbers.AsSpan(0, used);

    public void Reset(int first)
    {
        First = first;
        used = 0;
        Rows.Clear();
    }

    /// <summary>Makes room for the numbers of one statistic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Append(int count)
    {
        if (used + count > numbers.Length)
        {
            Array.Resize(ref numbers, numbers.Length * 2);
        }

        used += count;
        return numbers.AsSpan(used - count, count);
    }

    public void EndRow(RowLayout layout, long events, double endTime, bool endedBeforeWarmup, string? warning) =>
        Rows.Add(new Row(layout, events, endTime, endedBeforeWarmup, warning));

    public readonly record struct Row(RowLayout Layout, long Events, double EndTime, bool EndedBeforeWarmup, string? Warning);
}
