using Compiled.Simulation.Compiler.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Markdown;

/// <summary>Finds the pipe tables among a Markdown file's prose.</summary>
internal static class MarkdownReader
{
    public static List<Sheet> Read(TextFile file, CancellationToken cancellation)
    {
        var lines = new MarkdownLines(file);
        var limits = new SheetLimits(file.Path);
        List<PipeTable> tables = [];
        PipeTable? open = null;
        bool afterGap = false;
        string title = "";
        for (int index = 0; index < file.LineCount; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            TextSpan line = lines[index];
            if (line.IsEmpty)
            {
                afterGap = true;
                continue;
            }

            if (lines.EndOfHiddenBlock(index) is { } last)
            {
                index = last;
                afterGap = true;
                continue;
            }

            bool hasPipe = file.Contains(line, "|");
            if (hasPipe && (open is null || afterGap) && lines.IsDelimiterRow(index + 1))
            {
                open = new PipeTable(file, title, index++, line, limits);
                tables.Add(open);
            }
            else if (hasPipe && open is not null && (afterGap ? open.Resembles(line) : !lines.IsHeading(line)))
            {
                // A renderer ends the table at a gap, but dropping the rows after it would silently change the model.
                open.Add(index, line);
            }
            else if (line.Length > 1 && file.StartsWith(line, "|") && file.EndsWith(line, "|"))
            {
                throw new SheetException(new Problem(
                    Rules.UnreadableFile,
                    file.PlaceOf(line.Start, line.End),
                    "This row belongs to no table. Join it to the table above, or, if it is a header, put a line such as |---|---| under it."));
            }
            else
            {
                open = null;
                title = lines.TitleAt(index) ?? title;
            }

            afterGap = false;
        }

        return tables.ConvertAll(table => table.ToSheet(cancellation));
    }
}
