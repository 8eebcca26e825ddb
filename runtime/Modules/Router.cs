namespace Compiled.Simulation.Modules;

/// <summary>Sends each item at <c>In</c> through <c>First</c> or <c>Second</c>.</summary>
[Module]
public partial class Router<T>
{
    private readonly RandomStream choices = new();

    /// <summary>The chance that an item goes through <c>First</c>.</summary>
    [Parameter]
    public double Share { get; set; } = 0.5;

    /// <summary>Whether an item goes through <c>First</c>: by chance, unless it is overridden.</summary>
    protected virtual bool TakesFirst(T item, RandomStream random) => random.Bernoulli(Share);

    [Output]
    partial void First(T item);

    [Output]
    partial void Second(T item);

    [Input]
    private void In(T item)
    {
        if (TakesFirst(item, choices))
        {
            First(item);
        }
        else
        {
            Second(item);
        }
    }
}
