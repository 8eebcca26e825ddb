using System.Collections.Immutable;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Generator;

/// <summary>The generator's steps from additional files to table models.</summary>
internal sealed class TablePipeline
{
    public TablePipeline(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<(InputFile File, bool IsStandIn)> inputs = context.AdditionalTextsProvider.Select(Open);
        IncrementalValuesProvider<InputFile> files = inputs.Select(static (input, _) => input.File);
        IncrementalValuesProvider<ModelFile> models = inputs.Select(static (input, cancellation) => ModelFile.Of(input.File, input.IsStandIn, cancellation)).Where(static model => model is not null)!;
        IncrementalValueProvider<EquatableArray<string>> paths = models.Select(static (model, _) => model.File.Path).Collect().Select(static (all, _) => all.ToSortedSet());
        ClassNames = paths.Select(static (all, _) => all.Select(TableNames.ClassOf).ToSortedSet());
        Readings = models
            .Combine(files.Collect()).Select(static (pair, _) => (Model: pair.Left, Data: DataOf(pair.Left, pair.Right)))
            .Combine(paths).Select(static (pair, _) => (pair.Left.Model.File, pair.Left.Data, Rival: RivalOf(pair.Left.Model.File, pair.Right)))
            .Combine(context.CompilationProvider.Combine(context.ParseOptionsProvider))
            .Select(static (pair, cancellation) => new Job(pair.Left.File, pair.Left.Data, pair.Left.Rival, new Project(pair.Right.Left, pair.Right.Right, pair.Left.File, cancellation)))
            .Select(Read)
            .WithTrackingName("Tables");
    }

    public IncrementalValueProvider<EquatableArray<string>> ClassNames { get; }

    public IncrementalValuesProvider<TableReading> Readings { get; }

    private static (InputFile File, bool IsStandIn) Open(AdditionalText additional, CancellationToken cancellation)
    {
        string text = additional.GetText(cancellation)?.ToString() ?? "";
        var file = InputFile.Of(additional.Path, text);
        return (file, file.Text != text);
    }

    private static EquatableArray<InputFile> DataOf(ModelFile model, ImmutableArray<InputFile> files) => files.Where(file => model.Named.Contains(file.Path)).ToEquatable();

    // Of two tables with one class name, the first is compiled.
    private static string? RivalOf(TableFile file, EquatableArray<string> paths) =>
        paths.First(path => TableNames.ClassOf(path).Equals(TableNames.ClassOf(file.Path), StringComparison.OrdinalIgnoreCase)) is var first && first != file.Path ? first : null;

    private static TableReading Read(Job job, CancellationToken cancellation) => job.Rival is { } rival
        ? new TableReading(null, new ModelReading(null, null, new([new Problem(
            Rules.InvalidTable, new SourcePlace(job.File.Path, default), $"This table and {rival} both become the class '{TableNames.ClassOf(rival)}'. Rename or remove one.")])))
        : TableReader.Read(job.Project.Compilation, job.File, path => job.Data.FirstOrDefault(file => file.Path == path), cancellation);

    private sealed record ModelFile(TableFile File, EquatableArray<string> Named)
    {
        // A stand-in was made for this generator, so it may be a table whatever its ending.
        public static ModelFile? Of(InputFile input, bool isStandIn, CancellationToken cancellation) =>
            isStandIn || Path.GetExtension(input.Path).ToUpperInvariant() is ".CSV" or ".TSV" or ".MD" or ".XLSX" or ".TXT" or ".TAB" or ".MARKDOWN" || TableNames.IsModelFile(input.Path)
                ? SheetReader.Read(input, cancellation) is var file && (TableNames.IsModelFile(input.Path) || TableFinder.HoldsModel(file)) ? new ModelFile(file, NamedFiles.Of(file).ToEquatable()) : null
                : null;
    }

    private sealed record Job(TableFile File, EquatableArray<InputFile> Data, string? Rival, Project Project);

    /// <summary>The compilation as a table sees it. Unless that has a type of the table's name, no edit of its C# matters.</summary>
    private sealed class Project
    {
        private readonly ParseOptions options;
        private readonly bool isAlone;

        public Project(Compilation compilation, ParseOptions options, TableFile file, CancellationToken cancellation)
        {
            this.options = options;
            isAlone = !compilation.ContainsSymbolsWithName(TableNames.ClassOf(file.Path), SymbolFilter.Type | SymbolFilter.Namespace, cancellation);
            Compilation = isAlone ? compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(CSharpSyntaxTree.ParseText("", (CSharpParseOptions)options, cancellationToken: cancellation)) : compilation;
        }

        public Compilation Compilation { get; }

        public override bool Equals(object? obj) => obj is Project other
            && (Compilation == other.Compilation || (isAlone && other.isAlone && options == other.options && Compilation.References.SequenceEqual(other.Compilation.References)));

        public override int GetHashCode() => isAlone.GetHashCode();
    }
}
