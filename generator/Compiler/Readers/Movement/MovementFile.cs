using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Compiler.Readers.Movement;

/// <summary>A file of distances or routings, which the build checks and puts into the program.</summary>
/// <param name="Sheets">The cells of each sheet that has any, as the runtime's MovementFiles takes them.</param>
internal sealed record MovementFile(string Path, EquatableArray<string> Sheets, EquatableArray<Problem> Problems)
{
    public static bool IsOne(TableFile file) => TableNames.IsModelFile(file.Path) && TablesIn(file).Any();

    /// <summary>Null if the file has no such table, or is not named to be compiled.</summary>
    public static MovementFile? Of(InputFile input, CancellationToken cancellation)
    {
        (Sheet Sheet, TextGrid Grid)[] sheets = TableNames.IsModelFile(input.Path) ? [.. TablesIn(NetFiles.Read(input, cancellation))] : [];
        var problems = new List<Problem>();
        void Refuse(Sheet sheet, int row, int column, string message) => problems.Add(new Problem(Rules.InvalidMovementTable, sheet.Rows[row][column].Place, message));
        var read = new List<(Sheet Sheet, MovementTables Tables)>();
        foreach ((Sheet sheet, TextGrid grid) in sheets)
        {
            try
            {
                read.Add((sheet, new MovementTables(grid)));
            }
            catch (GridException fault)
            {
                Refuse(sheet, fault.Row, fault.Column, sheet.Rows[fault.Row][fault.Column].Fault ?? fault.Message);
            }
        }

        Leg[] legs = [.. read.SelectMany(pair => pair.Tables.Legs)];
        if (LegRules.Contradiction(legs) is ({ } leg, string why))
        {
            Refuse(read.Find(pair => pair.Tables.Legs.Exists(own => ReferenceEquals(own, leg))).Sheet, leg.Row, leg.Column, why);
        }

        foreach ((Sheet sheet, MovementTables tables) in problems.Count == 0 ? read : [])
        {
            if (LegRules.UnknownStation(tables.Routings, legs) is ({ } step, string lost))
            {
                Refuse(sheet, step.Row, step.Column, lost);
            }
        }

        return sheets.Length == 0 ? null : new MovementFile(input.Path, sheets.Select(pair => string.Join("\u001E", pair.Grid.Rows.Select(row => string.Join("\u001F", row)))).ToEquatable(), problems.ToEquatable());
    }

    // The data tables of a model's own file can look the same.
    private static IEnumerable<(Sheet Sheet, TextGrid Grid)> TablesIn(TableFile file) => TableFinder.HoldsModel(file) ? [] : file.Sheets
        .Select(sheet => (Sheet: sheet, Grid: new TextGrid([.. sheet.Rows.Select(row => row.Select(cell => TextGrid.Clean(cell.Text.Replace('\u001E', ' ').Replace('\u001F', ' '))).ToArray())])))
        .Where(pair => MovementTables.AreIn(pair.Grid));
}
