namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

/// <summary>Some number within bounds, both included. Which one is not known, and not all need be possible.</summary>
internal sealed record Bounds(double Low, double High, bool IsWhole);

/// <summary>A draw of the running event, times a factor. Every value within the draw's limits is possible.</summary>
internal sealed record Scaled(int Draw, double Factor);

/// <summary>An array, whose elements have places of their own in the state.</summary>
/// <param name="Columns">0 if it has one dimension.</param>
/// <param name="Layers">0 unless it has three.</param>
internal sealed record ArrayAt(int Start, int Length, int Columns, int Layers = 0)
{
    public int Width => Math.Max(1, Columns);

    public int Depth => Math.Max(1, Layers);

    public int Rows => Length / Width / Depth;

    public int SizeOf(int dimension) => dimension switch { 0 => Rows, 1 => Columns, _ => Layers };

    /// <summary>The indices of the element at an offset from the start.</summary>
    public int[] IndicesAt(int offset) => Layers > 0 ? [offset / Depth / Width, offset / Depth % Width, offset % Depth] : Columns > 0 ? [offset / Width, offset % Width] : [offset];

    /// <summary>The place of an element, or -1 if it is outside.</summary>
    public int PlaceOf(double row, double column, double layer) => row >= 0 && row < Rows && column >= 0 && column < Width && layer >= 0 && layer < Depth && row % 1 == 0 && column % 1 == 0 && layer % 1 == 0
        ? Start + (int)((((row * Width) + column) * Depth) + layer)
        : -1;
}

/// <summary>A queue. Its length is at a place in the state, and its items, where known, at the next.</summary>
internal sealed record QueueAt(int Place);

/// <summary>What the analysis knows of a value: the number itself, or what its tag says.</summary>
/// <param name="Number">With a <see cref="Scaled"/> tag, what is added to it.</param>
/// <param name="Tag">One of the records above, or the parts of a record as an array.</param>
internal readonly record struct Value(double Number, object? Tag = null)
{
    public static readonly Value Unknown = new(0, new Bounds(double.NegativeInfinity, double.PositiveInfinity, false));
    public static readonly Value UnknownTruth = new(0, new Bounds(0, 1, true));
    public static readonly Value Unset = new(0, "unset");

    public bool IsExact => Tag is null;

    public bool IsWhole => Tag is null ? Number % 1 == 0 : Tag is Bounds { IsWhole: true };

    public bool IsPointer => Tag is ArrayAt or QueueAt || (Tag is Value[] parts && Array.Exists(parts, part => part.IsPointer));

    public double Low => Tag is null ? Number : (Tag as Bounds)?.Low ?? double.NegativeInfinity;

    public double High => Tag is null ? Number : (Tag as Bounds)?.High ?? double.PositiveInfinity;

    public static Value Of(bool truth) => new(truth ? 1 : 0);

    public static Value Between(double low, double high, bool isWhole) =>
        low == high ? new(low + 0.0) : double.IsNaN(low) || double.IsNaN(high) || (double.IsInfinity(low) && double.IsInfinity(high) && !isWhole) ? Unknown : new(0, new Bounds(low, high, isWhole));

    /// <summary>The same on every machine, unlike the runtime's own hash codes.</summary>
    public static ulong Mix(ulong first, ulong second)
    {
        ulong bits = ((first ^ (first >> 29)) * 0x9E3779B97F4A7C15) + second + 0x632BE59BD9B4E019;
        bits = (bits ^ (bits >> 32)) * 0xBF58476D1CE4E5B9;
        return bits ^ (bits >> 29);
    }

    public static ulong Hash(Value[] values)
    {
        ulong hash = 1;
        foreach (Value value in values)
        {
            hash = Mix(hash, value.Hash());
        }

        return hash;
    }

    public ulong Hash() => Tag switch
    {
        null => Bits(Number),
        Bounds bounds => Mix(Bits(bounds.Low), Bits(bounds.High)),
        Value[] parts => Hash(parts),
        ArrayAt array => Mix(2, (ulong)array.Start),
        QueueAt queue => Mix(3, (ulong)queue.Place),
        _ => 4,
    };

    /// <summary>Whether the two are equal, or null if that is not known.</summary>
    public bool? Matches(Value other) => (Tag, other.Tag) switch
    {
        (null, null) => Number == other.Number,
        (Value[] mine, Value[] theirs) when mine.Length == theirs.Length => Match(mine, theirs),
        _ => High < other.Low || other.High < Low ? false : null,
    };

    public static bool? Match(Value[] first, Value[] second) => first.Zip(second, (mine, theirs) => mine.Matches(theirs)).Aggregate((bool?)true, (all, next) => all & next);

    public override string ToString() => Tag switch
    {
        null => Compiler.Emit.Literals.Shortest(Number),
        Value[] parts => $"({string.Join(", ", parts)})",
        _ => "_",
    };

    private static ulong Bits(double number) => (ulong)BitConverter.DoubleToInt64Bits(number + 0.0);
}
