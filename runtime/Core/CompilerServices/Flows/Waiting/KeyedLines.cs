using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Some lines for each key that has waiters.</summary>
internal sealed class KeyedLines(Desk desk, int linesPerKey)
{
    private readonly Dictionary<long, Line[]> byKey = [];
    private readonly Stack<Line[]> spare = new();

    public Line[] this[long key] => CollectionsMarshal.GetValueRefOrAddDefault(byKey, key, out _) ??= spare.TryPop(out Line[]? lines) ? lines : Create();

    /// <summary>A ticket keeps its key in its rank, bit for bit.</summary>
    public static double RankOf(long key) => BitConverter.Int64BitsToDouble(key);

    public static long KeyOf(in Ticket ticket) => BitConverter.DoubleToInt64Bits(ticket.Rank);

    public void ForgetIfEmpty(long key)
    {
        if (byKey.TryGetValue(key, out Line[]? lines) && Array.TrueForAll(lines, static line => line.Count == 0))
        {
            byKey.Remove(key);
            spare.Push(lines);
        }
    }

    private Line[] Create() => [.. Enumerable.Range(0, linesPerKey).Select(_ => new Line(desk))];
}
