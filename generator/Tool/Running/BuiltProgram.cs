namespace Compiled.Simulation.Tool.Running;

/// <summary>A compiled simulator.</summary>
/// <param name="Image">The assembly, with its symbols.</param>
/// <param name="Warnings">What the build said, ready to print before every run.</param>
/// <param name="IgnoresArguments">Whether it has a <c>Main</c> of its own on which options would have no effect.</param>
internal sealed record BuiltProgram(byte[] Image, string Warnings, bool IgnoresArguments);
