namespace Compiled.Simulation.CompilerServices;

/// <summary>A binary heap of pending events.</summary>
internal struct EventHeap
{
    private PendingEvent[]? entries;

    public int Count { get; private set; }

    public readonly PendingEvent First => entries![0];

    public readonly double NextTime => Count == 0 ? double.PositiveInfinity : entries![0].Time;

    public void Add(in PendingEvent entry)
    {
        if (entries is null || Count == entries.Length)
        {
            Array.Resize(ref entries, Math.Max(4, Count * 2));
        }

        int hole = Count++;
        while (hole > 0 && entry.Precedes(entries[(hole - 1) / 2]))
        {
            entries[hole] = entries[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }

        entries[hole] = entry;
    }

    public PendingEvent RemoveFirst()
    {
        PendingEvent first = entries![0];
        Count--;
        Sink(0, entries[Count]);
        return first;
    }

    /// <summary>Empties the heap. The span holds until the next addition.</summary>
    public ReadOnlySpan<PendingEvent> TakeAll()
    {
        (int count, Count) = (Count, 0);
        return entries.AsSpan(0, count);
    }

    private readonly void Sink(int hole, PendingEvent entry)
    {
        PendingEvent[] heap = entries!;
        for (int child = (2 * hole) + 1; child < Count; child = (2 * hole) + 1)
        {
            if (child + 1 < Count && heap[child + 1].Precedes(heap[child]))
            {
                child++;
            }

            if (!heap[child].Precedes(entry))
            {
                break;
            }

            heap[hole] = heap[child];
            hole = child;
        }

        heap[hole] = entry;
    }
}
