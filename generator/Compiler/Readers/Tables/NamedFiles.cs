using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;
using Compiled.Simulation.Compiler.Readers.Tables.States;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <summary>Finds the data files that a model names, which the build must hand to the compiler.</summary>
internal static class NamedFiles
{
    /// <summary>Full paths. Some are only places to look, and do not exist.</summary>
    public static IEnumerable<string> Of(TableFile file)
    {
        bool mayNameOne = file.Sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row)
            .Any(cell => cell.Text.Contains("DISK") || cell.Text.IndexOfAny(['"', '“', '”', '„']) >= 0 || cell.Text.IndexOf("read", StringComparison.OrdinalIgnoreCase) >= 0);
        if (!mayNameOne || !TableFinder.HoldsModel(file))
        {
            return [];
        }

        (ParseContext context, var problems) = (TableReader.ContextFor(null), new TableProblems(CancellationToken.None));
        bool hasStates = TableFinder.HoldsStates(file);
        ParsedModel? model = hasStates ? null : new ModelParser(context, problems).Parse(TableFinder.Find(file));
        List<TableRoutine> routines = hasStates ? [.. StateFile.Parse(file, context, problems)?.Kinds.SelectMany(kind => kind.Model.Routines) ?? []] : model?.Routines ?? [];
        IEnumerable<Expr> expressions = routines.SelectMany(routine => routine.Expressions).Concat(model?.Activities.All.SelectMany(activity => activity.Expressions) ?? []);
        return routines.SelectMany(routine => Statement.Flatten(routine.Body)).OfType<Reading>().SelectMany(reading => reading.Sources)
            .Concat(expressions.SelectMany(root => root.SelfAndDescendants()).OfType<FileName>())
            .Select(source => source switch { FileName named => named.Name, Mention array => FileFor(array), _ => null })
            .Select(name => name is null ? null : PathOf(file.Path, name)).OfType<string>().Distinct();
    }

    /// <summary>Where <c>Read {route[j,p]}</c> looks if no table has that name.</summary>
    public static string FileFor(Mention array) => array.Name + ".csv";

    /// <summary>Null if the name leads out of the model's folder, since a cell may only simulate.</summary>
    public static string? PathOf(string modelPath, string name)
    {
        string[] steps = [.. name.Split('/', '\\').Where(step => step != ".")];
        return steps.Length == 0 || steps.Any(step => step.Trim('.', ' ').Length == 0 || step.Any(c => char.IsControl(c) || c is ':' or '*' or '?' or '"' or '<' or '>' or '|'))
            ? null
            : Path.Combine([Path.GetDirectoryName(modelPath) ?? "", .. steps]);
    }
}
