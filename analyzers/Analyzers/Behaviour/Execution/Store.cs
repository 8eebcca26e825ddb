namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

/// <summary>The values of all variables, elements and queues. A copy shares the pages that it does not change.</summary>
internal sealed class Store
{
    private const int PageBits = 4;
    private const int PageSize = 1 << PageBits;

    private readonly Value[][] shared;
    private Value[][] pages;

    public Store(int count)
    {
        shared = pages = [];
        Allocate(count);
    }

    private Store(Store original) => (shared, pages, Count, Hash) = (original.pages, original.pages, original.Count, original.Hash);

    public int Count { get; set; }

    /// <summary>Of the places that matter. The machine keeps it up to date.</summary>
    public ulong Hash { get; set; }

    public Value this[int place]
    {
        get => pages[place >> PageBits][place & (PageSize - 1)];
        set
        {
            int page = place >> PageBits;
            pages = pages == shared ? (Value[][])pages.Clone() : pages;
            if (page < shared.Length && pages[page] == shared[page])
            {
                pages[page] = (Value[])shared[page].Clone();
            }

            pages[page][place & (PageSize - 1)] = value;
        }
    }

    /// <summary>The original must not be changed afterwards.</summary>
    public Store Copy() => new(this);

    /// <summary>Adds places, and gives the first. What they hold is undefined.</summary>
    public int Allocate(int count)
    {
        int needed = (Count + count + PageSize - 1) >> PageBits;
        if (needed > pages.Length)
        {
            pages = [.. pages, .. Enumerable.Range(0, needed - pages.Length).Select(_ => new Value[PageSize])];
        }

        return (Count += count) - count;
    }
}
