using static System.FormattableString;

namespace Compiled.Simulation.Compiler.Readers.Sheets.Workbooks;

/// <summary>The lines that a workbook is converted to. Fields are tab-separated, and rows and columns count from 0.</summary>
internal static class WorkbookText
{
    public const string SheetTag = "sheet";
    public const string CellTag = "cell";
    public const string MergeTag = "merge";

    public static string Sheet(string name) => $"{SheetTag}\t{StandIn.Escape(name)}\n";

    public static string Cell(int row, int column, string text, string? fault) =>
        Invariant($"{CellTag}\t{row}\t{column}\t{StandIn.Escape(text)}\t{StandIn.Escape(fault ?? "")}\n");

    /// <summary>A merged range, by its first cell and its last row. It follows the sheet's cells.</summary>
    public static string Merge(int row, int column, int lastRow) => Invariant($"{MergeTag}\t{row}\t{column}\t{lastRow}\n");
}
