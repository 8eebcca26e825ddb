using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Leads from a cell's text back to the file, through quotes, escapes and line breaks.</summary>
internal sealed record TextMap(EquatableArray<TextMap.Piece> Pieces)
{
    /// <summary>For text that stands in the file as it is, on one line.</summary>
    public static readonly TextMap Verbatim = new(default(EquatableArray<Piece>));

    public LinePositionSpan SpanOf(LinePosition cellStart, int start, int length)
    {
        if (Pieces.Count == 0)
        {
            return new LinePositionSpan(Right(cellStart, start), Right(cellStart, start + length));
        }

        Piece first = PieceAt(start);
        LinePosition from = start >= first.Offset + first.Length ? first.Source.End
            : first.IsVerbatim ? Right(first.Source.Start, start - first.Offset)
            : first.Source.Start;
        if (length == 0)
        {
            return new LinePositionSpan(from, from);
        }

        Piece last = PieceAt(start + length - 1);
        LinePosition to = last.IsVerbatim ? Right(last.Source.Start, start + length - last.Offset) : last.Source.End;

        // A cell that was put together from others need not follow the file's order.
        return new LinePositionSpan(from, to >= from ? to : first.Source.End);
    }

    private static LinePosition Right(LinePosition position, int columns) => new(position.Line, position.Character + columns);

    private Piece PieceAt(int offset)
    {
        int low = 0;
        for (int high = Pieces.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = Pieces[middle].Offset <= offset ? (middle, high) : (low, middle - 1);
        }

        return Pieces[low];
    }

    /// <summary>A stretch of the text that is either copied from the file or stands for one escape.</summary>
    internal readonly record struct Piece(int Offset, int Length, LinePositionSpan Source)
    {
        public bool IsVerbatim => Source.Start.Line == Source.End.Line && Source.End.Character - Source.Start.Character == Length;
    }
}
