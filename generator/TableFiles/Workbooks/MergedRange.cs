namespace Compiled.Simulation.TableFiles.Workbooks;

/// <summary>Cells that a spreadsheet shows as one. The bounds count from 0 and are part of it.</summary>
internal sealed record MergedRange(int Top, int Left, int Bottom, int Right)
{
    /// <summary>The cells whose values the user cannot see. LibreOffice keeps them when it merges.</summary>
    public static HashSet<(int, int)> Hidden(IEnumerable<MergedRange> ranges, IEnumerable<(int Row, int Column)> cells)
    {
        // Going down the sheet, only the latest range to start in a column can cover a cell there.
        var waiting = new Queue<MergedRange>(ranges.OrderBy(range => range.Top));
        var latest = new MergedRange?[waiting.Select(range => range.Right + 1).DefaultIfEmpty().Max()];
        HashSet<(int, int)> hidden = [];
        foreach ((int row, int column) in cells.Where(cell => cell.Column < latest.Length).OrderBy(cell => cell.Row))
        {
            while (waiting.TryPeek(out MergedRange? next) && next.Top <= row)
            {
                latest.AsSpan(next.Left..(next.Right + 1)).Fill(waiting.Dequeue());
            }

            if (latest[column] is { } range && row <= range.Bottom && (row, column) != (range.Top, range.Left))
            {
                hidden.Add((row, column));
            }
        }

        return hidden;
    }
}
