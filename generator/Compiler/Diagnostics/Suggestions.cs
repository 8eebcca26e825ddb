namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Suggestions
{
    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string For(string written, IEnumerable<string> known) => For(Spelling.Nearest(written, known));

    public static string For(string? nearest) => nearest is null ? "" : $" Did you mean '{nearest}'?";
}
