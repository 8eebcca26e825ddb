using System.Numerics;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A set of small whole numbers that finds its next member without looking at each.</summary>
internal struct MarkSet(int size)
{
    private readonly ulong[] words = new ulong[(size / 64) + 1];

    // A bit for each word that is not zero.
    private readonly ulong[] summary = new ulong[(size / 4096) + 1];
    private int filledWords;

    public readonly bool IsEmpty => filledWords == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int word, ulong bits)
    {
        ref ulong marks = ref words[word];
        filledWords += marks == 0 ? 1 : 0;
        marks |= bits;
        summary[word >> 6] |= 1UL << word;
    }

    public void AddAll()
    {
        for (int first = 0; first < size; first += 64)
        {
            Add(first >> 6, ulong.MaxValue >> Math.Max(0, first + 64 - size));
        }
    }

    /// <summary>The number must be in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int number)
    {
        if ((words[number >> 6] &= ~(1UL << number)) == 0)
        {
            filledWords--;
            summary[number >> 12] &= ~(1UL << (number >> 6));
        }
    }

    /// <summary>The least member that is not below a number from 0 to the size, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Next(int from) => words[from >> 6] >> from is not 0 and var rest ? from + BitOperations.TrailingZeroCount(rest) : IsEmpty ? -1 : NextAfterWord(from >> 6);

    private readonly int NextAfterWord(int word)
    {
        int group = word >> 6;
        ulong later = summary[group] & (ulong.MaxValue << word << 1);
        while (later == 0)
        {
            if (++group == summary.Length)
            {
                return -1;
            }

            later = summary[group];
        }

        word = (group << 6) + BitOperations.TrailingZeroCount(later);
        return (word << 6) + BitOperations.TrailingZeroCount(words[word]);
    }
}
