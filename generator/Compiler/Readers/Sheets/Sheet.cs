using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>The grids of one file, whatever its format. If it has problems, it has no sheets.</summary>
/// <param name="Path">The file that the user edits.</param>
internal sealed record TableFile(string Path, EquatableArray<Sheet> Sheets, EquatableArray<Problem> Problems);

/// <summary>A worksheet, a Markdown table or a whole CSV file. Its rows are equally long.</summary>
/// <remarks>It ends at its last filled row and column. Before those, up to three empty ones in a row are kept.</remarks>
/// <param name="Name">The worksheet's name, the heading above a Markdown table, or empty.</param>
internal sealed record Sheet(string Name, EquatableArray<EquatableArray<Cell>> Rows);
