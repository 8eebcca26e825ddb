namespace Compiled.Simulation.Sheets;

/// <summary>Reads a file of separated text while a simulator runs, with the scanner and the decoder that the build uses.</summary>
internal static class CsvFile
{
    /// <exception cref="InvalidDataException">The file cannot be read. The message does not name it.</exception>
    /// <exception cref="GridException">A quote is not closed.</exception>
    public static TextGrid Read(string path, Func<string, bool> isHeading) => Parse(ReadText(path), path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase), isHeading);

    public static string ReadText(string path)
    {
        try
        {
            // A spreadsheet keeps its file open for writing.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var bytes = new MemoryStream();
            file.CopyTo(bytes);
            return TextDecoder.Decode(bytes.ToArray()).Text.TrimStart('\uFEFF').TrimEnd('\u001A');
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidDataException(
                error is FileNotFoundException or DirectoryNotFoundException ? "The file does not exist." : Directory.Exists(path) ? "This is a folder, not a file." : $"The file cannot be opened: {error.Message}", error);
        }
    }

    public static TextGrid Parse(string text, bool expectTabs, Func<string, bool> isHeading, char? separator = null)
    {
        // A spreadsheet does not show the sep= line, so it is not a row.
        CsvScanner scanner = Separators.Declared(text) is { } declared
            ? new CsvScanner(text, text.AsSpan().IndexOfAny('\r', '\n') is >= 0 and int end ? CsvScanner.AfterBreak(text, end) : text.Length, declared)
            : new CsvScanner(text, 0, separator ?? Separators.Detect(text, expectTabs, isHeading));
        List<string[]> rows = [];
        List<string> row = [];
        while (!scanner.AtEnd)
        {
            CsvField field = scanner.Next();
            string cell = TextGrid.Clean(field.Quoting switch
            {
                Quoting.None => text[field.Start..field.End],
                Quoting.Quoted => text[(field.Start + 1)..(field.End - 1)].Replace("\"\"", "\"", StringComparison.Ordinal),
                _ => throw new GridException(rows.Count, row.Count, "The quote that opens this cell is not closed at the cell's end. Close it, and write a quote inside the cell as two."),
            });
            row.Add(cell.Contains('\uFFFD', StringComparison.Ordinal) ? throw new GridException(rows.Count, row.Count, "A character here was lost to a wrong encoding. Type it again, and save the file as UTF-8.")
                : cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell is "```" or "```csv" or "```tsv" ? "" : cell);
            if (scanner.AtRowStart)
            {
                rows.Add([.. row]);
                row.Clear();
            }
        }

        return new TextGrid(rows);
    }

    public static string Describe(string path, GridException fault) => $"{path}, cell {CellNames.Of(fault.Row, fault.Column)}: {fault.Message}";
}
