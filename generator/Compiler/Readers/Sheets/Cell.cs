using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>One cell, free of its format's quoting.</summary>
/// <param name="Text">Not trimmed, since an empty first line can matter. Lines end in '\n'.</param>
/// <param name="IsMergedCopy">Whether it repeats the cell above, with which it is merged.</param>
internal sealed record Cell(string Text, SourcePlace Place, bool IsMergedCopy = false)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    /// <summary>Why a workbook's cell has no usable value. It is an error only if the cell is read. The text then starts with '#'.</summary>
    public string? Fault { get; init; }

    /// <summary>Absent in a workbook, which has no places smaller than a cell.</summary>
    public TextMap? Map { get; init; }

    /// <summary>Where a stretch of the text stands in the file.</summary>
    public SourcePlace PlaceOf(int start, int length)
    {
        if (Map is null || Text.Length == 0)
        {
            return Place;
        }

        start = Math.Max(0, Math.Min(start, Text.Length));
        length = Math.Max(0, Math.Min(length, Text.Length - start));
        return Place with { Span = Map.SpanOf(Place.Span.Start, start, length) };
    }
}
