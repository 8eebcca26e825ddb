using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>A cell that should hold a value. Rows and columns count from 0.</summary>
internal readonly record struct DataCell(string Text, int Row, int Column)
{
    public string Name => CellNames.Of(Row, Column);

    public InvalidDataException Refuse(string reason) => new($"Cell {Name}: '{Text}' {reason}");
}

/// <summary>The cells to fit, in the order recorded.</summary>
internal sealed record DataColumn(string? Heading, string Title, List<DataCell> Cells, Notes Notes);
