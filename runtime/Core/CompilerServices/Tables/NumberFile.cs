using System.ComponentModel;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The numbers of a file that a table reads with SIGMA's DISK.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NumberFile(double[] numbers)
{
    private int next;

    /// <summary>The number at a position, counted from 1. Position 0 is the next one, and after the last comes the first again.</summary>
    public double Read(int position)
    {
        int index = position == 0 ? next : position > 0 && position <= numbers.Length ? position - 1
            : throw Cells.Fault(Invariant($"DISK asks for number {position} of a file that has {numbers.Length}."));
        next = position == 0 ? (next + 1) % numbers.Length : next;
        return numbers[index];
    }
}
