namespace Compiled.Simulation.CompilerServices;

/// <summary>The trace file cannot be written, which is no fault of the model.</summary>
internal sealed class TraceFileException(string path, Exception cause) : IOException($"Cannot write the trace to '{path}': {cause.Message}", cause)
{
    /// <summary>Whether the file could not even be opened, so that nothing has run.</summary>
    public bool BeforeRun { get; init; }
}
