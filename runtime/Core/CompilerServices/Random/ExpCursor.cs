using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Reads reserved exponential variates whose mean does not change. The next one waits in a
/// register, so that the choice of the next event does not wait for memory.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct ExpCursor
{
    internal ref double Next;
    private double ahead;

    /// <summary>Computes the variate that <see cref="Exp"/> will give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookAhead(double mean) => ahead = mean * Next;

    /// <summary>The same number as <see cref="Sampler.Exp(double)"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exp(double mean)
    {
        double variate = ahead;
        Next = ref Unsafe.Subtract(ref Next, 1);
        LookAhead(mean);
        return variate;
    }
}
