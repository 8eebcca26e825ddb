using System.Text;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Puts cells together from stretches of a text file, and remembers where each came from.</summary>
internal sealed class CellBuilder(TextFile file)
{
    private readonly StringBuilder text = new();
    private readonly List<(int Offset, int Length, int Start, int End)> pieces = [];

    /// <summary>Takes the next character, with the stretch of the file that stands for it.</summary>
    public void Add(char character, int start, int end)
    {
        if (character != '\n' && end == start + 1 && pieces.Count > 0
            && pieces[pieces.Count - 1] is var last && last.End == start && last.End - last.Start == last.Length && text[text.Length - 1] != '\n')
        {
            pieces[pieces.Count - 1] = (last.Offset, last.Length + 1, last.Start, end);
        }
        else
        {
            pieces.Add((text.Length, 1, start, end));
        }

        text.Append(character);
    }

    /// <summary>Ends the cell, which covers the given part of the file, and starts the next.</summary>
    public Cell Finish(int start, int end, string label)
    {
        TextMap map = pieces.Count == 0 || (pieces.Count == 1 && pieces[0].Start == start && pieces[0].End - start == text.Length)
            ? TextMap.Verbatim
            : new TextMap(pieces.Select(piece => new TextMap.Piece(piece.Offset, piece.Length, file.SpanOf(piece.Start, piece.End))).ToEquatable());
        var cell = new Cell(text.ToString(), file.PlaceOf(start, end, label)) { Map = map };
        text.Clear();
        pieces.Clear();
        return cell;
    }
}
