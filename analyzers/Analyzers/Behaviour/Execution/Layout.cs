using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

/// <summary>Knows which variable each place of a state belongs to, once the start routine has made the arrays and queues.</summary>
internal sealed class Layout
{
    private readonly ModelCode code;
    private readonly int[] owners;
    private readonly string[] subscripts;
    private readonly bool[] ignored;
    private readonly bool[] scratch;
    private ILookup<int, int>? places;

    public Layout(ModelCode code, Usage usage, Store store)
    {
        (this.code, First) = (code, store);
        owners = [.. Enumerable.Repeat(-1, store.Count)];
        subscripts = new string[store.Count];
        ignored = new bool[store.Count];
        scratch = new bool[store.Count];
        for (int variable = 0; variable < code.Globals.Count; variable++)
        {
            Claim(variable, variable, "", !usage.Matters(variable) && usage.ChangesOf(variable) != Change.None);
            scratch[variable] = usage.IsScratch(variable) && !store[variable].IsPointer;
        }

        Counts = [.. Enumerable.Range(0, store.Count).Where(place => owners[place] >= 0 && store[place].IsWhole && (usage.ChangesOf(owners[place]) & Change.Lowers) != 0)];
    }

    /// <summary>The state after the start routine.</summary>
    public Store First { get; }

    /// <summary>The places of whole numbers and queue lengths that some event lowers.</summary>
    public IReadOnlyList<int> Counts { get; }

    /// <summary>The variable, or -1.</summary>
    public int OwnerOf(int place) => place < owners.Length ? owners[place] : -1;

    /// <summary>The places of a variable, its elements and its queues.</summary>
    public IEnumerable<int> PlacesOf(int variable) => (places ??= Enumerable.Range(0, owners.Length).Where(place => !First[place].IsPointer).ToLookup(place => owners[place]))[variable];

    public bool IsIgnored(int place) => place < ignored.Length && ignored[place];

    public bool IsScratch(int place) => place < scratch.Length && scratch[place];

    public string NameOf(int place) => OwnerOf(place) is >= 0 and int owner ? code.Globals[owner].Label + subscripts[place] : "a count";

    /// <summary>Where a variable's number is: for a queue, its length.</summary>
    public int PlaceOf(int variable) => First[variable].Tag is QueueAt queue ? queue.Place : variable;

    public ulong HashOf(int place, Value value) => IsIgnored(place) ? 0 : Value.Mix((ulong)place, value.Hash());

    // What two variables share matters if either does.
    private void Claim(int place, int variable, string subscript, bool isIgnored)
    {
        bool isNew = owners[place] < 0;
        if (!isNew && (isIgnored || !ignored[place]))
        {
            return;
        }

        (owners[place], subscripts[place], ignored[place]) = (variable, subscript, isIgnored);
        if (First[place].Tag is QueueAt queue)
        {
            Claim(queue.Place, variable, subscript, isIgnored);
        }

        for (int i = 0; First[place].Tag is ArrayAt array && i < array.Length; i++)
        {
            Claim(array.Start + i, variable, $"{subscript}[{string.Join(",", array.IndicesAt(i))}]", isIgnored);
        }
    }
}
