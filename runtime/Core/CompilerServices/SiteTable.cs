using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The places in a model's source that a run-time fault can name.</summary>
/// <param name="lines">
/// One site a line: the routine, a tab, and the place. It is text so that a model of any size
/// pays nothing for it until a fault happens.
/// </param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SiteTable(string lines)
{
    /// <summary>The site number of a place that the compiler does not know.</summary>
    public const int Unknown = -1;

    internal int Count { get; } = lines.AsSpan().Count('\n') + 1;

    internal (string Routine, string Place) this[int site]
    {
        get
        {
            string[] parts = lines.Split('\n')[site].Split('\t');
            return (parts[0], parts[1]);
        }
    }
}
