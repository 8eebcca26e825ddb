namespace Compiled.Simulation.CompilerServices;

/// <summary>A fault that the runtime found in a model's own values, such as a negative delay.</summary>
internal sealed class SiteException(string message, int site, Exception? cause = null) : ArgumentException(message, cause)
{
    /// <summary>The place in the model's <see cref="SiteTable"/>, or <see cref="SiteTable.Unknown"/>.</summary>
    public int Site { get; } = site;
}
