using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The averages of a variable, or of each element, since time 0, which a table can read while it runs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class History
{
    private readonly Dictionary<(int, int, int), (double Area, double Since, double Sum, long Count)> sums = [];

    /// <summary>Notes the value that was held until now.</summary>
    public void Hold(double value, double now, int i = 0, int j = 0, int k = 0)
    {
        ref (double Area, double Since, double Sum, long Count) sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, (i, j, k), out _);
        (sum.Area, sum.Since) = (AreaUpTo(now, value, sum.Area, sum.Since), now);
    }

    /// <summary>Notes a value that was assigned.</summary>
    public void Observe(double value, int i = 0, int j = 0, int k = 0)
    {
        ref (double Area, double Since, double Sum, long Count) sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, (i, j, k), out _);
        (sum.Sum, sum.Count) = (sum.Sum + value, sum.Count + 1);
    }

    /// <summary>SIGMA's TAV. At time 0 it is the value itself.</summary>
    public double TimeAverage(double value, double now, int i = 0, int j = 0, int k = 0) =>
        now > 0 && sums.GetValueOrDefault((i, j, k)) is var sum ? AreaUpTo(now, value, sum.Area, sum.Since) / now : value;

    /// <summary>SIGMA's AVE: the mean of the values assigned, or 0 before the first.</summary>
    public double Mean(int i = 0, int j = 0, int k = 0) => sums.GetValueOrDefault((i, j, k)) is { Count: > 0 } sum ? sum.Sum / sum.Count : 0;

    private static double AreaUpTo(double now, double value, double area, double since) => now > since ? area + (value * (now - since)) : area;
}
