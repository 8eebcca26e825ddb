using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A queue that has <see cref="Reserved"/> room, with its place in registers. Each change is written through, so the queue can still be read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct FifoCursor<T>
{
    private Fifo<T> queue;
    private ref T ring;
    private int mask;
    private int head;
    private int count;

    /// <summary>Takes the queue's place anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(Fifo<T> source)
    {
        queue = source;
        ring = ref MemoryMarshal.GetArrayDataReference(source.Ring);
        (mask, head, count) = (source.Ring.Length - 1, source.Head, source.Count);
    }

    /// <inheritdoc cref="Fifo{T}.Enqueue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(T item)
    {
        Unsafe.Add(ref ring, (uint)((head + count) & mask)) = item;
        queue.Count = ++count;
    }

    /// <inheritdoc cref="Fifo{T}.Dequeue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Dequeue()
    {
        if (count == 0)
        {
            throw WaitingLine.Empty(nameof(Dequeue));
        }

        T item = Fifo<T>.Vacate(ref Unsafe.Add(ref ring, (uint)(head & mask)));
        (queue.Head, queue.Count) = (++head, --count);
        return item;
    }
}
