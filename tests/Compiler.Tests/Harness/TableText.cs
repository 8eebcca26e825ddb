namespace Compiled.Simulation.Tests.Harness;

/// <summary>Writes grids of cells as a table file.</summary>
internal static class TableText
{
    /// <summary>Each format is known by what stands between its cells.</summary>
    public static readonly char[] Formats = [',', ';', '\t', '|'];

    public static SourceFile Write(string name, char format, params IEnumerable<IReadOnlyList<string[]>> tables) => new(
        name + format switch { '|' => ".sim.md", '\t' => ".sim.tsv", _ => ".sim.csv" },
        string.Join('\n', tables.Select(rows => format == '|' ? Markdown(rows) : Separated(rows, format))));

    private static string Separated(IReadOnlyList<string[]> rows, char separator) => string.Concat(rows.Select(row => string.Join(separator, row.Select(cell =>
        cell.IndexOfAny([separator, '"', '\n']) < 0 ? cell : $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"")) + "\n"));

    private static string Markdown(IReadOnlyList<string[]> rows) => string.Concat(rows.Skip(1).Prepend([.. rows[0].Select(_ => "-")]).Prepend(rows[0]).Select(row =>
        $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal).Replace("\n", "<br>", StringComparison.Ordinal)))} |\n"));
}
