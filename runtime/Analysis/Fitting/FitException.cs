namespace Compiled.Simulation.Analysis;

/// <summary>The data does not allow the fit that was asked for. The message says why.</summary>
public sealed class FitException(string message) : ArgumentException(message);
