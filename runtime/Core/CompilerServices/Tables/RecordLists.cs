using System.ComponentModel;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>SIGMA's numbered lists. A record is a copy of the array ENT. Each method gives 1 if it moved one, and else 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordLists
{
    private readonly Dictionary<int, LinkedList<double[]>> lists = [];
    private readonly Stack<LinkedListNode<double[]>> spare = [];

    /// <summary>PUT with FIF.</summary>
    public int PutLast(int list, double[] entry) => PutAfter(List(list).Last, list, entry);

    /// <summary>PUT with LIF.</summary>
    public int PutFirst(int list, double[] entry) => PutAfter(null, list, entry);

    /// <summary>PUT with INC. Equal records keep their order.</summary>
    public int PutIncreasing(int list, double[] entry, double[] ranks) => PutRanked(list, entry, ranks, 1);

    /// <summary>PUT with DEC. Equal records keep their order.</summary>
    public int PutDecreasing(int list, double[] entry, double[] ranks) => PutRanked(list, entry, ranks, -1);

    /// <summary>GET with FST.</summary>
    public int GetFirst(int list, double[] entry) => Get(List(list).First, entry);

    /// <summary>GET with LST.</summary>
    public int GetLast(int list, double[] entry) => Get(List(list).Last, entry);

    private LinkedList<double[]> List(int number) => CollectionsMarshal.GetValueRefOrAddDefault(lists, number, out _) ??= new();

    private int PutRanked(int list, double[] entry, double[] ranks, int direction)
    {
        int key = (uint)list < (uint)ranks.Length ? Cells.Whole(ranks[list]) : 0;
        double rank = direction * ((uint)key < (uint)entry.Length ? entry[key] : throw Cells.Fault(Invariant($"List {list} is ranked on ENT[{key}], which the model never uses.")));
        LinkedListNode<double[]>? before = List(list).Last;
        while (before is not null && direction * before.Value[key] > rank)
        {
            before = before.Previous;
        }

        return PutAfter(before, list, entry);
    }

    private int PutAfter(LinkedListNode<double[]>? before, int list, double[] entry)
    {
        LinkedListNode<double[]> node = spare.Count > 0 ? spare.Pop() : new(new double[entry.Length]);
        entry.CopyTo(node.Value, 0);
        if (before is null)
        {
            List(list).AddFirst(node);
        }
        else
        {
            before.List!.AddAfter(before, node);
        }

        return 1;
    }

    private int Get(LinkedListNode<double[]>? node, double[] entry)
    {
        if (node is null)
        {
            return 0;
        }

        node.List!.Remove(node);
        node.Value.CopyTo(entry, 0);
        spare.Push(node);
        return 1;
    }
}
