using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// A queue that lies inside its owner and checks nothing. Its first two items have fields of their own, because
/// a store to a computed address holds up the loads that follow, and a third is rare.
/// </summary>
internal struct ShortQueue<T>
{
    private T first;
    private T second;
    private int count;
    private Queue<T>? rest;

    public readonly bool IsEmpty => count == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(T item)
    {
        if (count == 0)
        {
            (first, count) = (item, 1);
        }
        else if (count == 1)
        {
            (second, count) = (item, 2);
        }
        else
        {
            PutBehind(item);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Take()
    {
        T item = first;
        if (count == 1)
        {
            count = 0;
        }
        else if (count == 2)
        {
            (first, count) = (second, 1);
        }
        else
        {
            MoveUp();
        }

        return item;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PutBehind(T item)
    {
        (rest ??= new()).Enqueue(item);
        count++;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveUp() => (first, second, count) = (second, rest!.Dequeue(), count - 1);
}
