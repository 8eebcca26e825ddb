using System.Text;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.TableFiles;
using Compiled.Simulation.TableFiles.Workbooks;
using Compiled.Simulation.Tool.Building;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Writes a file's tables in another format, and reads the result back to be sure that it says the same.</summary>
internal static class TableConverter
{
    public static byte[] Convert(TableFile file, ModelSources sources, string format, TextWriter warnings)
    {
        string? markdown = Path.GetExtension(file.Path).ToLowerInvariant() is ".md" or ".markdown" ? sources.TextAt(file.Path)!.ToString() : null;
        if (markdown is not null && format == "md")
        {
            return Encoding.UTF8.GetBytes(markdown);
        }

        IReadOnlyList<Table> found = TableFinder.Find(file);
        if (!TableFinder.HoldsModel(file))
        {
            throw new UsageException($"There is no table of events, activities or transitions in '{file.Path}'. 'compiled check' says more.");
        }

        foreach (Cell cell in file.Sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row).Where(cell => cell is { Fault: not null, IsMergedCopy: false }))
        {
            warnings.WriteLine($"warning: Cell {cell.Place.Cell} is written as '{cell.Text}'. {cell.Fault}");
        }

        return Write([.. LooseText.AddTo(found, file, markdown).Select(PlainTable.Of)], file.Path, format);
    }

    /// <param name="path">The file that the tables came from.</param>
    public static byte[] Write(PlainTable[] tables, string path, string format)
    {
        byte[] content = format switch
        {
            "xlsx" => WorkbookWriter.Write(tables),
            "md" => MarkdownWriter.Write(tables),
            _ => SeparatedWriter.Write(tables, format == "tsv" ? '\t' : ','),
        };
        return Difference(tables, SheetReader.Read(AsInput(content, Path.ChangeExtension(path, format)), CancellationToken.None)) is { } difference
            ? throw new UsageException($"This model cannot be written as {format} without a change. {difference}")
            : content;
    }

    /// <summary>What was written, as the compiler would get it.</summary>
    public static InputFile AsInput(byte[] content, string path)
    {
        try
        {
            return content.Length > SheetLimits.MaxBytes ? throw RefusedFileException.TooLarge(SheetLimits.TooManyBytes)
                : SheetReader.IsWorkbook(path) ? new InputFile(path, WorkbookConverter.Convert(content)) { Kind = InputKind.Workbook }
                : new InputFile(path, Encoding.UTF8.GetString(content));
        }
        catch (RefusedFileException refusal)
        {
            throw new UsageException($"The converted file could not be read again. {refusal.Message}");
        }
    }

    private static string? Difference(PlainTable[] written, TableFile result)
    {
        PlainTable[] read = [.. TableFinder.Find(result).Select(PlainTable.Of)];
        return result.Problems is [var problem, ..] ? problem.Message
            : read.Length != written.Length ? $"Its {written.Length} tables would be read as {read.Length}."
            : written.Zip(read, Difference).FirstOrDefault(difference => difference is not null);
    }

    private static string? Difference(PlainTable written, PlainTable read)
    {
        if (written.Kind != read.Kind || !written.Names.SequenceEqual(read.Names))
        {
            return $"The table '{written.Title}' would no longer give the same names.";
        }

        // A last row that has lost its merged cells may be left with a remark alone, which then is a note.
        string[] before = [.. written.Rows.Select(Meaning)];
        string[] after = [.. read.Rows.Select(Meaning)];
        int same = before.Zip(after).TakeWhile(pair => pair.First == pair.Second).Count();
        return same == after.Length && written.Rows.Skip(same).All(row => read.Notes.Contains(string.Concat(row).Trim())) ? null
            : $"The row '{string.Join(", ", written.Rows[Math.Min(same, before.Length - 1)])}' would be read differently.";
    }

    // Markdown cannot keep the spaces around a line, and they mean nothing.
    private static string Meaning(string[] row) => string.Join('\0', row.Select(cell => string.Join('\n', cell.Split('\n', StringSplitOptions.TrimEntries))));
}
