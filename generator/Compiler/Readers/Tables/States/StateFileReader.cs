using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Lowering;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Takes a file of state tables to a model class, with a module class inside it for each kind of object.</summary>
internal static class StateFileReader
{
    /// <summary>Null if the problems have an error.</summary>
    public static (string Text, CellMap Map)? Lower(TableFile file, CSharpHalf? half, Func<string, InputFile?> fileAt, TableProblems problems, bool forPeople, CancellationToken cancellation)
    {
        ParseContext context = TableReader.ContextFor(half);
        if (StateFile.Parse(file, context, problems) is not { } parsed)
        {
            return null;
        }

        IReadOnlyList<Table> tables = TableFinder.Find(file);
        List<BoundModel?> bound = [.. parsed.Kinds.Select(kind =>
        {
            var own = new TableProblems(cancellation);
            var data = new DataFiles(file.Path, fileAt, context, own, cancellation);
            data.Add(tables, fileTitle: "");
            BoundModel? model = new ModelBinder(data, half, own).Bind(kind.Model);
            own.All.ForEach(problem => problems.Add(problem with { Message = InTermsOfStates(problem.Message) }));
            return model;
        })];
        context.Commas.Unsettled.ToList().ForEach(problems.Add);
        Dictionary<string, Number> run = RunOf(bound.OfType<BoundModel>(), problems);
        half?.CheckAgainst(new BoundModel([], [], run), problems);
        if (problems.HasErrors)
        {
            return null;
        }

        var writer = new CompositeWriter(TableNames.ClassOf(file.Path), half, forPeople);
        return (writer.Write(parsed, bound!, run), writer.Map);
    }

    // The binder speaks of the parts of an event table.
    private static string InTermsOfStates(string message) =>
        message.Replace(", or make it a parameter of this event", "").Replace("Initialize row", "footer").Replace("In the Statistics row", "After 'Statistics:'");

    private static Dictionary<string, Number> RunOf(IEnumerable<BoundModel> modules, TableProblems problems)
    {
        var run = new Dictionary<string, Number>();
        foreach (KeyValuePair<string, Number> setting in modules.SelectMany(module => module.Run))
        {
            if (run.TryGetValue(setting.Key, out Number? earlier) && earlier.Value != setting.Value.Value)
            {
                problems.Add(Rules.InvalidStateTable, setting.Value.At, $"{setting.Key} is {earlier.At.Text} in cell {earlier.At.Place.Cell}. All objects share one run, so set it once.");
            }

            run[setting.Key] = earlier ?? setting.Value;
        }

        return run;
    }
}
