namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// Any number of pairing heaps over one set of handles, earliest first. A heap is named by its
/// root, takes no memory of its own, and can give up any of its members.
/// </summary>
internal sealed class PairingHeaps
{
    public const int Empty = -1;

    private Links[] links = [];

    public void Grow(int capacity) => Array.Resize(ref links, capacity);

    /// <summary>Adds a handle to a heap, and gives the new root.</summary>
    public int Add(int root, int handle, DueTime[] due)
    {
        links[handle] = new Links { Child = Empty, Next = Empty, Previous = Empty };
        return Merge(root, handle, due);
    }

    /// <summary>Removes a handle from its heap, and gives the new root.</summary>
    public int Remove(int root, int handle, DueTime[] due)
    {
        Links removed = links[handle];
        int children = MergeSiblings(removed.Child, due);
        if (handle == root)
        {
            return children;
        }

        ref Links previous = ref links[removed.Previous];
        (previous.Child == handle ? ref previous.Child : ref previous.Next) = removed.Next;
        if (removed.Next != Empty)
        {
            links[removed.Next].Previous = removed.Previous;
        }

        return Merge(root, children, due);
    }

    private int Merge(int one, int other, DueTime[] due)
    {
        if (one == Empty || other == Empty)
        {
            return one == Empty ? other : one;
        }

        (int parent, int child) = due[other].Precedes(due[one]) ? (other, one) : (one, other);
        int sibling = links[parent].Child;
        links[child].Next = sibling;
        links[child].Previous = parent;
        links[parent].Child = child;
        if (sibling != Empty)
        {
            links[sibling].Previous = child;
        }

        return parent;
    }

    // Neighbours are paired left to right, then the pairs are merged right to left.
    private int MergeSiblings(int first, DueTime[] due)
    {
        int pairs = Empty;
        while (first != Empty)
        {
            int second = links[first].Next;
            int rest = second == Empty ? Empty : links[second].Next;
            int pair = Merge(first, second, due);
            links[pair].Next = pairs;
            pairs = pair;
            first = rest;
        }

        int root = Empty;
        while (pairs != Empty)
        {
            int rest = links[pairs].Next;
            root = Merge(root, pairs, due);
            pairs = rest;
        }

        return root;
    }

    /// <summary>A root's Next and Previous mean nothing. A first child's Previous is its parent.</summary>
    private struct Links
    {
        public int Child;
        public int Next;
        public int Previous;
    }
}
