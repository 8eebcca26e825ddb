using System.Text;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Writes tables one under another as CSV or TSV.</summary>
internal static class SeparatedWriter
{
    public static byte[] Write(IReadOnlyList<PlainTable> tables, char separator)
    {
        string text = string.Join('\n', tables.Select((table, index) => string.Concat(RowsOf(table, index).Select(row => string.Join(separator, row.Select(Csv.Field)) + "\n"))));

        // Without the byte-order mark, Excel reads the file in the computer's own code page.
        return Encoding.UTF8.GetBytes(Ascii.IsValid(text) ? text : '\uFEFF' + text);
    }

    private static IEnumerable<string[]> RowsOf(PlainTable table, int index)
    {
        // Without a mark before them, notes would be taken for the end of the table above.
        bool hasTitle = table.Title.Length > 0 && table.Title != table.StandInTitle(index);
        string[] title = table.Kind == TableKind.Data || (index > 0 && (hasTitle || table.Notes.Count > 0)) ? [table.Mark] : hasTitle ? [LooseText.Guard(table.Title)] : [];
        return title.Concat(table.Notes).Select(line => new[] { line }).Concat(table.Rows);
    }
}
