using System.Globalization;

namespace Compiled.Simulation;

/// <summary>What <see cref="Fifo{T}"/> and <see cref="RankedQueue{T}"/> have in common.</summary>
public abstract class WaitingLine
{
    private protected WaitingLine(bool report) => Monitor = report ? new QueueMonitor() : null;

    /// <summary>The number of items waiting.</summary>
    public int Count { get; internal set; }

    /// <summary>Whether nothing is waiting.</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The queue's statistics, if it was asked to report.</summary>
    internal QueueMonitor? Monitor { get; }

    internal static InvalidOperationException Empty(string operation) =>
        new($"{operation}(): the queue is empty. Test its length first.");

    private protected static InvalidOperationException ChangedInLoop() =>
        new("The queue changed during a foreach over it. Loop by index, or over a copy made with ToArray().");

    private protected void CheckIndex(int index)
    {
        if ((uint)index >= (uint)Count)
        {
            throw NoItemAt(index);
        }
    }

    private ArgumentOutOfRangeException NoItemAt(int index) =>
        new(nameof(index), string.Create(CultureInfo.InvariantCulture, $"There is no item at position {index} in a queue of {Count}."));
}
