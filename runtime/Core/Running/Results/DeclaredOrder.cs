namespace Compiled.Simulation;

/// <summary>Merges lists of names. A newcomer goes behind the name that it followed, so <c>Q[2]</c> lands next to <c>Q[1]</c>.</summary>
internal sealed class DeclaredOrder<T>
    where T : class
{
    private readonly LinkedList<T> items = new();
    private readonly Dictionary<string, LinkedListNode<T>> byName = [];

    public IReadOnlyCollection<T> Items => items;

    public T? Find(string name) => byName.TryGetValue(name, out LinkedListNode<T>? node) ? node.Value : null;

    public T Add(string name, T item, string? after)
    {
        byName.Add(name, after is null ? items.AddFirst(item) : items.AddAfter(byName[after], item));
        return item;
    }
}
