namespace Compiled.Simulation.Analyzers.Behaviour.Search;

/// <summary>
/// What is known of when the pending events are due: the tightest bound on each difference of two
/// times (Berthomieu's state classes). Index 0 is the present, and pending event i has index i + 1.
/// </summary>
/// <remarks>A bound is twice its length in ticks, plus one if it can be reached.</remarks>
internal sealed class Zone
{
    public const double TicksPerUnit = 1e9;
    public const double LongestDelay = 1e8;

    private const long Unbounded = long.MaxValue;
    private const long AtMostZero = 1;

    private readonly long[] bounds;

    public Zone()
        : this(1) => bounds[0] = AtMostZero;

    private Zone(int size) => (Size, bounds) = (size, new long[size * size]);

    public int Size { get; }

    /// <summary>The bound on time a minus time b.</summary>
    public long this[int a, int b]
    {
        get => bounds[(a * Size) + b];
        private set => bounds[(a * Size) + b] = value;
    }

    /// <summary>Whether the two times are sure to be equal. Times that are not can meet only by rounding.</summary>
    public bool AreTied(int a, int b) => this[a, b] == AtMostZero && this[b, a] == AtMostZero;

    public Zone Enlarged(int more)
    {
        var larger = new Zone(Size + more);
        for (int a = 0; a < Size; a++)
        {
            Array.Copy(bounds, a * Size, larger.bounds, a * larger.Size, Size);
        }

        return larger;
    }

    /// <summary>Puts a new time at a distance from an earlier one: exactly that, or strictly between two. Indices must be placed in order.</summary>
    public void Place(int index, int from, double least, double most)
    {
        long reachable = least == most ? 1 : 0;
        long upper = most > LongestDelay ? Unbounded : (2 * (long)Math.Round(most * TicksPerUnit)) + reachable;
        long lower = (-2 * (long)Math.Round(least * TicksPerUnit)) + reachable;
        for (int other = 0; other < index; other++)
        {
            this[index, other] = Sum(upper, this[from, other]);
            this[other, index] = Sum(this[other, from], lower);
        }

        this[index, index] = AtMostZero;
    }

    /// <summary>The most that time a can be later than time b.</summary>
    public double Most(int a, int b) => this[a, b] == Unbounded ? double.PositiveInfinity : (this[a, b] >> 1) / TicksPerUnit;

    public bool CanPrecede(int first, int other) => this[other, first] > AtMostZero;

    /// <summary>Adds that one time is before the others, apart from those that it is tied with. That must be possible.</summary>
    public void Order(int first, IEnumerable<int> others)
    {
        long[] through = [.. Enumerable.Repeat(Unbounded, Size)];
        foreach (int other in others.Where(other => !AreTied(first, other)))
        {
            for (int b = 0; b < Size; b++)
            {
                through[b] = Math.Min(through[b], Sum(0, this[other, b]));
            }
        }

        for (int a = 0; a < Size; a++)
        {
            long toFirst = this[a, first];
            for (int b = 0; toFirst != Unbounded && b < Size; b++)
            {
                this[a, b] = Math.Min(this[a, b], Sum(toFirst, through[b]));
            }
        }
    }

    /// <summary>Keeps some of the times, in a new order. The first becomes the present.</summary>
    public Zone Select(IReadOnlyList<int> kept)
    {
        var chosen = new Zone(kept.Count);
        for (int a = 0; a < kept.Count; a++)
        {
            for (int b = 0; b < kept.Count; b++)
            {
                chosen[a, b] = this[kept[a], kept[b]];
            }
        }

        return chosen;
    }

    private static long Sum(long first, long second) => first == Unbounded || second == Unbounded ? Unbounded : first + second - ((first | second) & 1);
}
