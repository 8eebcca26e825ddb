using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>A file's text and its lines, which may end in CR, LF or both.</summary>
internal sealed class TextFile
{
    private readonly List<int> lineStarts = [0];

    public TextFile(string path, string text)
    {
        Path = path;
        Text = text;
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] is '\r' or '\n')
            {
                at = CsvScanner.AfterBreak(text, at) - 1;
                lineStarts.Add(at + 1);
            }
        }
    }

    public string Path { get; }

    public string Text { get; }

    public int LineCount => lineStarts.Count;

    /// <summary>A line without its break.</summary>
    public TextSpan Line(int index)
    {
        int end = index + 1 < LineCount ? lineStarts[index + 1] : Text.Length;
        while (end > lineStarts[index] && Text[end - 1] is '\r' or '\n')
        {
            end--;
        }

        return TextSpan.FromBounds(lineStarts[index], end);
    }

    public TextSpan Trim(TextSpan span)
    {
        int start = span.Start;
        int end = span.End;
        while (start < end && char.IsWhiteSpace(Text[start]))
        {
            start++;
        }

        while (start < end && char.IsWhiteSpace(Text[end - 1]))
        {
            end--;
        }

        return TextSpan.FromBounds(start, end);
    }

    public bool StartsWith(TextSpan span, string prefix) =>
        span.Length >= prefix.Length && string.Compare(Text, span.Start, prefix, 0, prefix.Length, StringComparison.OrdinalIgnoreCase) == 0;

    public bool EndsWith(TextSpan span, string suffix) =>
        span.Length >= suffix.Length && StartsWith(new TextSpan(span.End - suffix.Length, suffix.Length), suffix);

    public bool Contains(TextSpan span, string part) => Text.IndexOf(part, span.Start, span.Length, StringComparison.Ordinal) >= 0;

    public SourcePlace PlaceOf(int start, int end, string? label = null) => new(Path, SpanOf(start, end), label);

    public LinePositionSpan SpanOf(int start, int end) => new(PositionOf(start), PositionOf(end));

    private LinePosition PositionOf(int offset)
    {
        int found = lineStarts.BinarySearch(offset);
        int line = found >= 0 ? found : ~found - 1;
        return new LinePosition(line, offset - lineStarts[line]);
    }
}
