using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation;

/// <summary>Reads a table of scenarios.</summary>
internal static class ScenarioFile
{
    /// <param name="path">The file.</param>
    /// <param name="model">If it is known, each cell is tried against it.</param>
    public static List<Scenario> Read(string path, ModelInfo? model)
    {
        bool IsParameter(string cell) => model?.WithParts().Any(part => part.Info.Parameters.Any(parameter => part.Prefix + parameter.Name == cell)) == true;
        bool IsName(string cell) => !IsParameter(cell) && TextGrid.Key(cell) is "scenario" or "name" or "scenarioname";
        try
        {
            TextGrid grid = CsvFile.Read(path, cell => IsName(cell) || IsParameter(cell));
            int[] rows = [.. Enumerable.Range(0, grid.Rows.Count).Where(row => !grid.IsBlank(row) && grid.Rows[row].First(cell => cell.Length > 0)[0] != '#')];

            // A title may stand above the header.
            int header = Math.Max(0, Array.FindIndex(rows, row => grid.Rows[row].Any(cell => IsName(cell) || IsParameter(cell))));
            int names = rows.Length > header + 1 ? Array.FindIndex(grid.Rows[rows[header]], IsName) : throw new InvalidDataException("The file needs a header with the parameters' names, and a row for each scenario.");
            var style = new NumberStyle(rows.Skip(header + 1).SelectMany(row => grid.Rows[row].Where((_, column) => column != names && !IsList(grid[rows[header], column], model))));
            return [.. rows.Skip(header + 1).Select(row => new Scenario(
                grid[row, names] is { Length: > 0 } name ? name : null,
                [.. Enumerable.Range(0, grid.Rows[row].Length).Where(column => column != names && grid[row, column].Length > 0 && !IsRemark(grid[rows[header], column], IsParameter))
                    .Select(column => ValueAt(grid, rows[header], row, column, style, model))]))];
        }
        catch (Exception fault) when (fault is GridException or InvalidDataException)
        {
            throw new UsageException(fault is GridException cell ? CsvFile.Describe(path, cell) : $"{path}: {fault.Message}");
        }
    }

    private static bool IsRemark(string heading, Func<string, bool> isParameter) => !isParameter(heading) && TextGrid.Key(heading) is "note" or "notes" or "comment" or "comments" or "description";

    private static bool IsList(string heading, ModelInfo? model) => model?.Parameters.Any(parameter => parameter.Name == heading && (parameter.Type.IsArray || parameter.Type == typeof(string))) == true;

    private static (string, object?) ValueAt(TextGrid grid, int header, int row, int column, NumberStyle style, ModelInfo? model)
    {
        (string parameter, string cell) = (grid[header, column], grid[row, column]);
        _ = parameter.Length == 0 ? throw new GridException(row, column, "This value has no heading. If it is the decimals of the one before it, write that with a point, or in quotes.")
            : Array.IndexOf(grid.Rows[header], parameter) < column ? throw new GridException(header, column, $"'{parameter}' has two columns.")
            : 0;
        string value = IsList(parameter, model) || cell.All(char.IsAsciiDigit) || style.Read(cell, row, column) is not { } number ? cell : ParameterValues.ToText(number);
        try
        {
            _ = model is null ? null : Setting.ParseAll([$"{parameter}={value}"], model);
            return (parameter, value);
        }
        catch (UsageException fault)
        {
            throw new GridException(row, column, fault.Message.Replace("--set: ", "", StringComparison.Ordinal).Replace("--set ", "", StringComparison.Ordinal));
        }
    }
}
