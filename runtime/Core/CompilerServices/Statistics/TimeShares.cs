using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The time that an enum variable spends at each value. It observes from time 0 until it is restarted.</summary>
/// <param name="names">The enum's members.</param>
/// <param name="values">Their values, all different.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TimeShares(string[] names, long[] values)
{
    // Up to this many values, a scan is quicker than a dictionary.
    private const int FewValues = 16;

    private readonly long[] declared = values;

    // The declared values, then any others met. The arrays may be longer than Count.
    private long[] known = values;
    private double[] held = new double[values.Length];
    private Dictionary<long, int>? positions;
    private double start;
    private double since;
    private int final = -1;
    private int valuesHeld;

    internal int Count { get; private set; } = values.Length;

    /// <summary>Whether time has passed since the last observation.</summary>
    public bool IsBehind(double now) => now > since;

    /// <summary>Records that a value has been held since the last observation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(long value, double now)
    {
        if (now > since)
        {
            int position = PositionOf(value);
            held[position] += now - since;
            since = now;
        }
    }

    /// <summary>Makes the last observation of a run.</summary>
    public void Close(long value, double now)
    {
        Hold(value, now);
        final = PositionOf(value);
        valuesHeld = held.Length - held.AsSpan().Count(0.0);
    }

    /// <summary>Forgets all that was observed.</summary>
    public void Restart(double now)
    {
        start = since = now;
        final = -1;
        Array.Clear(held);
        (known, Count, positions) = (declared, declared.Length, null);
    }

    internal bool IsDeclared(int position) => position < declared.Length;

    internal string NameOf(int position) => IsDeclared(position) ? names[position] : known[position].ToString(CultureInfo.InvariantCulture);

    /// <summary>After closing: the statistics of the variable that is 1 while a value is held, and 0 otherwise.</summary>
    internal (double Mean, double Min, double Max, double Final) IndicatorOf(int position)
    {
        double closing = position == final ? 1 : 0;
        return since <= start ? (double.NaN, double.NaN, double.NaN, closing)
            : held[position] == 0 ? (0, 0, 0, closing)
            : valuesHeld == 1 ? (1, 1, 1, closing)
            : (Math.Min(held[position] / (since - start), 1), 0, 1, closing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PositionOf(long value) => (ulong)value < (ulong)declared.Length && declared[value] == value ? (int)value : Search(value);

    private int Search(long value)
    {
        if (Count <= FewValues)
        {
            int found = known.AsSpan(0, Count).IndexOf(value);
            return found >= 0 ? found : Add(value);
        }

        positions ??= [];
        for (int i = positions.Count; i < Count; i++)
        {
            positions.Add(known[i], i);
        }

        return positions.TryGetValue(value, out int position) ? position : Add(value);
    }

    private int Add(long value)
    {
        if (Count == known.Length)
        {
            Array.Resize(ref known, (Count * 2) + 1);
            Array.Resize(ref held, known.Length);
        }

        known[Count] = value;
        return Count++;
    }
}
