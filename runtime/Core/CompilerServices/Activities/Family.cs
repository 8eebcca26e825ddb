using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The members of one activity, numbered in the order of their indices, and which of them need a test. The default has none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Family
{
    /// <summary>In place of an index: every value of it.</summary>
    public const int Any = int.MinValue;

    private const int MostMembers = 10_000_000;

    private readonly (int First, int Length, int Stride)[] axes;
    private readonly ActivityCount[] counts;
    private readonly int first;
    private readonly int size;
    private MarkSet marks;
    private int cursor;

    /// <summary>Starts with every member marked.</summary>
    public Family(Range[] ranges)
    {
        axes = new (int, int, int)[ranges.Length];
        long members = 1;
        for (int axis = ranges.Length - 1; axis >= 0; axis--)
        {
            (Index start, Index end) = (ranges[axis].Start, ranges[axis].End);
            axes[axis] = start.IsFromEnd || end.IsFromEnd
                ? throw new SiteException("A range of Over needs an end, and cannot count from it with ^.", SiteTable.Unknown)
                : (start.Value, Math.Max(0, end.Value - start.Value), (int)members);
            members = Math.Min(members * axes[axis].Length, MostMembers + 1);
        }

        size = members <= MostMembers ? (int)members : throw new SiteException("Over gives the activity more than ten million members.", SiteTable.Unknown);
        first = axes[0].First;
        counts = new ActivityCount[size];
        marks = new MarkSet(size);
        marks.AddAll();
    }

    /// <summary>Whether no member needs a test.</summary>
    public readonly bool IsEmpty => marks.IsEmpty;

    /// <summary>The member with one index, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(int index) => (uint)(index - first) < (uint)size ? index - first : -1;

    /// <summary>The member with several indices, or -1.</summary>
    public readonly int Find(ReadOnlySpan<int> indices)
    {
        int member = 0;
        for (int axis = 0; axis < indices.Length && member >= 0; axis++)
        {
            member = OffsetOf(indices[axis], axis) is >= 0 and int offset ? member + offset : -1;
        }

        return member;
    }

    /// <summary>The index of a member of a family with one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int IndexOf(int member) => first + member;

    /// <summary>One of a member's indices.</summary>
    public readonly int IndexOf(int member, int axis) => axes[axis].First + (member / axes[axis].Stride % axes[axis].Length);

    /// <summary>A member's statistics.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref ActivityCount CountOf(int member) => ref counts[member];

    /// <summary>Marks the member with one index, and tells whether there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Mark(int index)
    {
        int member = Find(index);
        if (member >= 0)
        {
            marks.Add(member >> 6, 1UL << member);
        }

        return member >= 0;
    }

    /// <summary>Marks the members that match several indices, and tells whether there are any.</summary>
    public bool Mark(scoped ReadOnlySpan<int> indices) => size > 0 && Mark(indices, 0, 0);

    /// <summary>Marks every member.</summary>
    public void MarkAll() => marks.AddAll();

    /// <summary>Notes that a marked member cannot begin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear(int member) => marks.Remove(member);

    /// <summary>The marked member that is next in this pass, which may be the last one again, or -1 at the end of the pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next()
    {
        int member = marks.Next(cursor);
        cursor = Math.Max(member, 0);
        return member;
    }

    /// <summary>Gives up this pass.</summary>
    public void Rewind() => cursor = 0;

    /// <summary>Forgets all that was observed.</summary>
    public readonly void Restart(double now)
    {
        foreach (ref ActivityCount count in counts.AsSpan())
        {
            count.Restart(now);
        }
    }

    /// <summary>Closes and reports each member's statistics.</summary>
    public readonly void Report(StatisticsSink sink, string name, double now)
    {
        int[] indices = new int[axes.Length];
        for (int member = 0; member < size; member++)
        {
            for (int axis = 0; axis < indices.Length; axis++)
            {
                indices[axis] = IndexOf(member, axis);
            }

            counts[member].Report(sink, name, now, Subscripts.Of(indices));
        }
    }

    private readonly int OffsetOf(int index, int axis) => (uint)(index - axes[axis].First) < (uint)axes[axis].Length ? (index - axes[axis].First) * axes[axis].Stride : -1;

    private bool Mark(scoped ReadOnlySpan<int> indices, int axis, int member)
    {
        if (axis == indices.Length)
        {
            marks.Add(member >> 6, 1UL << member);
            return true;
        }

        if (indices[axis] != Any)
        {
            return OffsetOf(indices[axis], axis) is >= 0 and int offset && Mark(indices, axis + 1, member + offset);
        }

        bool any = false;
        for (int i = 0; i < axes[axis].Length; i++)
        {
            any |= Mark(indices, axis + 1, member + (i * axes[axis].Stride));
        }

        return any;
    }
}
