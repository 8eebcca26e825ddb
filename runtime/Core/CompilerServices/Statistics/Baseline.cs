using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What a counter that keeps its value, or each of its elements, had reached when the statistics restarted.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Baseline
{
    private double first;
    private List<double>? others;
    private int added;
    private int reported;

    /// <summary>Forgets the values.</summary>
    public void Clear()
    {
        (first, added) = (0, 0);
        others?.Clear();
    }

    /// <summary>Notes the next element's value.</summary>
    public void Add(double value)
    {
        if (added++ == 0)
        {
            first = value;
        }
        else
        {
            (others ??= []).Add(value);
        }
    }

    /// <summary>Makes the first element the next again.</summary>
    public void Rewind() => reported = 0;

    /// <summary>How much the next element has grown. One that is new has grown from zero, and an endless one is not reported.</summary>
    public double GrowthOfNext(double value)
    {
        double before = reported++ == 0 ? first : reported <= added ? others![reported - 2] : 0;
        return Cells.IsUnset(value) || Cells.IsUnset(before) ? value : double.IsPositiveInfinity(before) ? Cells.Unset : value - before;
    }
}
