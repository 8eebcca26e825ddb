using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Hands out small whole numbers, the most recently returned first, since its memory is still cached.</summary>
internal struct HandleStack
{
    private int[]? free;
    private int count;

    /// <summary>Every handle given out is below this.</summary>
    public readonly int Capacity => free?.Length ?? 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take()
    {
        if (count == 0)
        {
            Grow();
        }

        return free![--count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Return(int handle) => free![count++] = handle;

    private void Grow()
    {
        int used = Capacity;
        free = new int[Math.Max(4, used * 2)];
        for (int handle = free.Length - 1; handle >= used; handle--)
        {
            free[count++] = handle;
        }
    }
}
