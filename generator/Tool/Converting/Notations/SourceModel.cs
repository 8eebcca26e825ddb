using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tool.Converting.Notations;

/// <summary>A table or net without errors, as each stage of the compiler sees it.</summary>
internal sealed record SourceModel(TableFile File, ParsedModel Parsed, BoundModel Bound, ModelGraph Graph)
{
    private readonly Dictionary<string, Activity> compiled = Graph.Activities.ToDictionary(activity => Graph.LabelOf(activity.Name));
    private readonly Dictionary<string, BoundActivity> rows = Bound.Activities.ToDictionary(activity => activity.Row.Name.Name);

    public IReadOnlyList<BoundActivity> Activities => Bound.Activities;

    public bool HasList => Bound.Scan == TableScan.CandidateList;

    public ArrayExtents Extents { get; } = new(Bound.Routines[0].Body);

    /// <summary>The model is null if the problems have an error.</summary>
    public static (SourceModel? Model, IReadOnlyList<Problem> Problems) Read(TableFile file, ModelSources sources)
    {
        Compilation project = !TableFinder.HoldsStates(file) ? ConsoleProject.Create(sources.Code)
            : throw new UsageException("State tables cannot be written in another notation. They can be converted to csv, tsv, md, xlsx or cs.");
        ModelReading reading = TableReader.Read(project, file, sources.FileAt, CancellationToken.None).Model;
        if (reading.Graph is not { } graph)
        {
            return (null, reading.Problems);
        }

        var again = new TableProblems(CancellationToken.None);
        CSharpHalf? half = CSharpHalf.Candidates(project, TableNames.ClassOf(file.Path), CancellationToken.None).Select(type => new CSharpHalf(type)).FirstOrDefault();
        return (new SourceModel(file, TableReader.Parse(file, again, half)!, TableReader.Bind(file, half, sources.FileAt, again, CancellationToken.None)!, graph), reading.Problems);
    }

    public static UsageException Refusal(Stretch at, string reason) => new($"{at.Place}: This model cannot be converted. {reason}");

    public static bool IsChanged(TableVariable variable) => variable.Writes.Exists(write => write.In == RoutineRole.Event);

    /// <summary>Whether a value is the same whenever it is computed, given the parameters.</summary>
    public static bool IsSteady(Expr value) => value.SelfAndDescendants().All(part =>
        part is Number or Operation or ArrayEnd or BuiltInCall { Function.Kind: not FunctionKind.Draw } || (part is Reference { Variable: { Lifetime: not Lifetime.Scratch } variable } && !IsChanged(variable)));

    public static IEnumerable<TableVariable> VariablesOf(IEnumerable<Expr> parameters) => parameters.Select(parameter => ((Reference)parameter).Variable);

    public BoundActivity? ActivityNamed(string name) => rows.GetValueOrDefault(name);

    public Activity Compiled(BoundActivity activity) => compiled[activity.Row.Name.Name];

    /// <summary>The name under which an event has the streams of the activity's beginning.</summary>
    public string BeginEvent(BoundActivity activity) => NameOf(Compiled(activity).Name);

    public string EndEvent(BoundActivity activity) => NameOf(Compiled(activity).End!);

    /// <summary>What a converted model has that this one does not, or null if it draws from the same streams and reports the same way.</summary>
    /// <param name="named">The streams that the conversion named.</param>
    public string? DifferenceIn(SourceModel converted, IEnumerable<string> named)
    {
        ILookup<string, TableVariable> own = Bound.Variables.ToLookup(variable => variable.Label);
        return converted.Graph.Draws.Select(draw => draw.Key).Concat(named).Except(Graph.Draws.Select(draw => draw.Key)).FirstOrDefault() is { } key
            ? $"It would draw from another stream, '{key}'. Give that activity a name that no variable has, and neither the old nor the new file."
            : converted.Bound.Variables.FirstOrDefault(variable => variable.Role != Role.None && own[variable.Label].Any(same => same.Role != Role.None && same.Role != variable.Role)) is { } changed
            ? $"'{changed.Label}' would be another kind of statistic."
            : null;
    }

    private string NameOf(string method) => Graph.LabelOf(method) is var label && TableNames.IdentifierFor(label) == method ? label : method;
}
