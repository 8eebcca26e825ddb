namespace Compiled.Simulation.Modules;

/// <summary>What a <see cref="Source"/> makes.</summary>
/// <param name="Number">Counted from 0 in each source.</param>
/// <param name="Created">The time at which it was made.</param>
public readonly record struct Job(long Number, double Created);
