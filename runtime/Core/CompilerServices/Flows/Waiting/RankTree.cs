namespace Compiled.Simulation.CompilerServices;

/// <summary>Finds a ticket's place in a long line. It is a treap whose weights are a hash of the tickets' numbers.</summary>
internal struct RankTree
{
    private int root;

    public readonly bool IsEmpty => root == Ticket.None;

    /// <summary>Adds a ticket before those with which it compares at most as <paramref name="limit"/>, and gives the one that it follows.</summary>
    public int Insert(ref TicketBook tickets, int id, int limit)
    {
        Node[] nodes = tickets.Nodes;
        (int parent, int previous) = (Ticket.None, Ticket.None);
        ref int place = ref root;
        while (place != Ticket.None)
        {
            parent = place;
            bool isBefore = tickets[id].CompareTo(tickets[parent]) <= limit;
            previous = isBefore ? previous : parent;
            place = ref isBefore ? ref nodes[parent].Left : ref nodes[parent].Right;
        }

        (place, nodes[id]) = (id, new Node { Parent = parent });
        while (nodes[id].Parent != Ticket.None && Weight(id) > Weight(nodes[id].Parent))
        {
            Lift(nodes, id);
        }

        return previous;
    }

    public void Remove(Node[] nodes, int id)
    {
        while (nodes[id] is { Left: not Ticket.None, Right: not Ticket.None } node)
        {
            Lift(nodes, Weight(node.Left) > Weight(node.Right) ? node.Left : node.Right);
        }

        Replace(nodes, id, nodes[id].Left + nodes[id].Right);
    }

    private static ulong Weight(int id) => StreamSet.Mix((ulong)id);

    // Puts a node, or none, where another hangs.
    private void Replace(Node[] nodes, int old, int id)
    {
        int parent = nodes[id].Parent = nodes[old].Parent;
        (parent == Ticket.None ? ref root : ref nodes[parent].Left == old ? ref nodes[parent].Left : ref nodes[parent].Right) = id;
    }

    private void Lift(Node[] nodes, int id)
    {
        int parent = nodes[id].Parent;
        bool isLeft = nodes[parent].Left == id;
        ref int inner = ref isLeft ? ref nodes[id].Right : ref nodes[id].Left;
        Replace(nodes, parent, id);
        (isLeft ? ref nodes[parent].Left : ref nodes[parent].Right) = inner;
        nodes[inner].Parent = parent;
        (inner, nodes[parent].Parent) = (parent, id);
    }

    /// <summary>The node of no ticket takes writes that mean nothing.</summary>
    internal struct Node
    {
        public int Left;
        public int Right;
        public int Parent;
    }
}
