namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Suggestions
{
    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string For(string written, IEnumerable<string> known) =>
        Spelling.Nearest(written, known) is { } nearest ? $" Did you mean '{nearest}'?" : "";
}
