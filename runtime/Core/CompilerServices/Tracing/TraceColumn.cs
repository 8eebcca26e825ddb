namespace Compiled.Simulation.CompilerServices;

/// <summary>A state variable, or one element of it, in a trace.</summary>
/// <param name="Member">The model's member.</param>
/// <param name="At">The element of that member.</param>
/// <param name="Position">How many columns appeared before it.</param>
internal sealed record TraceColumn(string Member, Subscript At, int Position)
{
    public string Name { get; } = Member + At.ToString();
}
