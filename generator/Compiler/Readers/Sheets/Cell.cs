using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>One cell, free of its format's quoting.</summary>
/// <param name="Text">Not trimmed, since an empty first line can matter. Lines end in '\n'.</param>
/// <param name="IsMergedCopy">Whether it repeats the cell above, with which it is merged.</param>
internal sealed record Cell(string Text, SourcePlace Place, bool IsMergedCopy = false)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    /// <summary>Where a stretch of the text stands in the file.</summary>
    public SourcePlace PlaceOf(int start, int length) => Place;
}
