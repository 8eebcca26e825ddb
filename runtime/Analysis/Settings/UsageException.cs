namespace Compiled.Simulation;

/// <summary>The command line is wrong.</summary>
internal sealed class UsageException(string message) : ArgumentException(message);
