using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;
using Compiled.Simulation.Compiler.Readers.Tables.Lowering;
using Compiled.Simulation.Compiler.Readers.Tables.States;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <param name="Class">The class that the table became, or null if it has errors.</param>
internal sealed record TableReading(GeneratedFile? Class, ModelReading Model)
{
    /// <summary>The classes that its state tables became. Their problems are among the model's.</summary>
    public EquatableArray<ModelReading> Modules { get; init; }
}

/// <summary>Reads a table model: parses and binds its cells, writes the class that means the same, and reads that.</summary>
internal static class TableReader
{
    /// <param name="fileAt">Gives a data file by its full path, or null if there is none.</param>
    /// <param name="inspect">Is shown the model and then its modules, if none has errors.</param>
    public static TableReading Read(Compilation compilation, TableFile file, Func<string, InputFile?> fileAt, CancellationToken cancellation, Action<InspectedModel>? inspect = null)
    {
        var problems = new TableProblems(cancellation);
        if (Lower(compilation, file, fileAt, problems, forPeople: false, cancellation) is not var (text, map))
        {
            return new TableReading(null, new ModelReading(null, null, problems.All.Distinct().ToEquatable()));
        }

        var options = compilation.SyntaxTrees.FirstOrDefault()?.Options as CSharpParseOptions;
        SyntaxTree tree = CSharpSyntaxTree.ParseText(text, options, file.Path + ".g.cs", Encoding.UTF8, cancellation);
        map.Attach(tree);
        compilation = compilation.AddSyntaxTrees(tree);
        SemanticModel semantics = compilation.GetSemanticModel(tree);
        List<ClassDeclarationSyntax> classes = [.. tree.GetRoot(cancellation).DescendantNodes(node => node is not MethodDeclarationSyntax).OfType<ClassDeclarationSyntax>()];
        var inspected = new List<InspectedModel>();
        List<ModelReading> readings = classes.ConvertAll(type => ClassReader.Read(compilation, semantics.GetDeclaredSymbol(type, cancellation)!, cancellation, inspected.Add));
        bool isWhole = inspected.Count == readings.Count;
        inspected.ForEach(model => (isWhole ? inspect : null)?.Invoke(model));

        // An input that nobody sends has been reported at its own cell.
        IEnumerable<Problem> found = problems.All.Concat(readings.SelectMany(reading => reading.Problems).Where(problem => problem.Rule != Rules.UnfedInput));
        return new TableReading(
            new GeneratedFile($"{readings[0].Surface?.Type.FileName ?? classes[0].Identifier.ValueText}-Table.g.cs", text),
            readings[0] with { Graph = isWhole ? readings[0].Graph : null, Problems = found.Distinct().ToEquatable() })
        {
            Modules = readings.Skip(1).Select(reading => reading with { Problems = default }).ToEquatable(),
        };
    }

    public static ParseContext ContextFor(CSharpHalf? half) => new(new DecimalCommas(), name => half?.ArityOf(name) ?? Functions.ArityOf(name));

    /// <summary>The class as a person would keep it. It needs the table's C# half, if there is one.</summary>
    public static (string? Text, EquatableArray<Problem> Problems) ToCSharp(Compilation compilation, TableFile file, Func<string, InputFile?> fileAt, CancellationToken cancellation)
    {
        var problems = new TableProblems(cancellation);
        return (Lower(compilation, file, fileAt, problems, forPeople: true, cancellation)?.Text, problems.All.Distinct().ToEquatable());
    }

    /// <summary>The cells of a file that holds a model, parsed. Null if the problems have an error.</summary>
    public static ParsedModel? Parse(TableFile file, TableProblems problems, CSharpHalf? half = null)
    {
        return new ModelParser(ContextFor(half), problems).Parse(TableFinder.Find(file)) is { } parsed && !problems.HasErrors ? parsed : null;
    }

    /// <summary>The same with its names bound. It counts only if the problems have no error.</summary>
    public static BoundModel? Bind(TableFile file, CSharpHalf? half, Func<string, InputFile?> fileAt, TableProblems problems, CancellationToken cancellation)
    {
        if (Parse(file, problems, half) is not { } parsed)
        {
            return null;
        }

        var data = new DataFiles(file.Path, fileAt, parsed.Context, problems, cancellation);
        data.Add(TableFinder.Find(file), fileTitle: "");
        BoundModel? model = new ModelBinder(data, half, problems).Bind(parsed);
        parsed.Context.Commas.Unsettled.ToList().ForEach(problems.Add);
        if (model is not null)
        {
            half?.CheckAgainst(model, problems);
        }

        return model;
    }

    private static (string Text, CellMap Map)? Lower(
        Compilation compilation, TableFile file, Func<string, InputFile?> fileAt, TableProblems problems, bool forPeople, CancellationToken cancellation)
    {
        var start = new SourcePlace(file.Path, default);
        file.Problems.ToList().ForEach(problems.Add);
        if (!problems.HasErrors && !TableFinder.HoldsModel(file))
        {
            problems.Add(new Problem(Rules.InvalidTable, start, "The file has no header of a model's table. That is a row with the columns Event and Destination, or Activity, At-begin and At-end, or State, Input and Next State."));
        }

        try
        {
            string name = TableNames.ClassOf(file.Path);
            CSharpHalf? half = problems.HasErrors ? null : FindHalf(compilation, name, start, problems, forPeople, cancellation);
            if (!problems.HasErrors && TableFinder.HoldsStates(file))
            {
                return StateFileReader.Lower(file, half is null ? null : new CSharpHalf(half.Type, isOuter: true), fileAt, problems, forPeople, cancellation);
            }

            BoundModel? model = problems.HasErrors ? null : Bind(file, half, fileAt, problems, cancellation);
            var writer = model is null || problems.HasErrors ? null : new ClassWriter(model, name, half, forPeople);
            return writer is null ? null : (writer.Write(), writer.Map);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            problems.Add(new Problem(Rules.CompilerFault, start, $"The model compiler failed on this table. Please report this: {fault}"));
            return null;
        }
    }

    private static CSharpHalf? FindHalf(Compilation compilation, string name, SourcePlace start, TableProblems problems, bool forPeople, CancellationToken cancellation)
    {
        INamedTypeSymbol[] halves = [.. CSharpHalf.Candidates(compilation, name, cancellation)];
        string? clash = halves.Length > 1 ? $"both '{halves[0]}' and '{halves[1]}' could be its C# half"
            : !forPeople && halves.Length == 0 && compilation.Assembly.GlobalNamespace.GetMembers(name).Any() ? "the project already uses that name. A C# half must be a partial class without [Start] or [Event] routines"
            : null;
        if (clash is not null)
        {
            problems.Add(new Problem(Rules.InvalidTable, start, $"This table becomes the class '{name}', but {clash}. Rename one of them."));
        }

        return halves is [var only] ? new CSharpHalf(only) : null;
    }
}
