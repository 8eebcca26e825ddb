namespace Compiled.Simulation.CompilerServices;

/// <summary>A state variable, or one element of it, in a trace.</summary>
/// <param name="Prefix">The path of its part, with its dot.</param>
/// <param name="Member">The model's member.</param>
/// <param name="At">The element of that member.</param>
/// <param name="Position">How many columns appeared before it.</param>
internal sealed record TraceColumn(string? Prefix, string Member, Subscript At, int Position)
{
    public string Name { get; } = Prefix + Member + At.ToString();
}
