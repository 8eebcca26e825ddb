using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A queue that checks nothing and lies inside its owner.</summary>
internal struct Ring<T>()
    where T : struct
{
    private T[] items = new T[8];
    private uint mask = 7;
    private uint head;
    private uint tail;

    public readonly bool IsEmpty => head == tail;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(T item)
    {
        if (tail - head > mask)
        {
            Grow();
        }

        At(tail++) = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Take()
    {
        ref T place = ref At(head++);
        T item = place;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            place = default;
        }

        return item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref T At(uint count) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), count & mask);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        var larger = new T[2 * items.Length];
        for (uint i = 0; i <= mask; i++)
        {
            larger[i] = At(head + i);
        }

        (head, tail, mask, items) = (0, mask + 1, (2 * mask) + 1, larger);
    }
}
