using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Movement;
using Compiled.Simulation.Compiler.Readers.Projects;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Generator;

/// <summary>The generator's steps from additional files to table models.</summary>
internal sealed class TablePipeline
{
    public TablePipeline(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ProjectFile> inputs = context.AdditionalTextsProvider.Select(ProjectFile.Open);
        IncrementalValuesProvider<InputFile> files = inputs.Select(static (input, _) => input.Input);
        IncrementalValuesProvider<ModelFile> models = inputs.Select(ModelFile.Of).Where(static model => model is not null)!;
        IncrementalValueProvider<EquatableArray<string>> paths = models.Select(static (model, _) => model.File.Path).Collect().Select(static (all, _) => all.ToSortedSet());
        Movements = files.Select(MovementFile.Of).Where(static file => file is not null)!;
        ClassNames = paths.Select(static (all, _) => all.Select(TableNames.ClassOf).ToSortedSet());
        Readings = models
            .Combine(files.Collect()).Select(static (pair, _) => (Model: pair.Left, Data: pair.Left.DataAmong(pair.Right)))
            .Combine(paths).Select(static (pair, _) => (pair.Left.Model, pair.Left.Data, Rival: RivalOf(pair.Left.Model.File, pair.Right)))
            .Combine(context.CompilationProvider.Combine(context.ParseOptionsProvider))
            .Select(static (pair, cancellation) => new Job(pair.Left.Model, pair.Left.Data, pair.Left.Rival, new Project(pair.Right.Left, pair.Right.Right, pair.Left.Model, cancellation)))
            .Select(Read)
            .WithTrackingName("Tables");
    }

    public IncrementalValueProvider<EquatableArray<string>> ClassNames { get; }

    public IncrementalValuesProvider<MovementFile> Movements { get; }

    public IncrementalValuesProvider<TableReading> Readings { get; }

    // Of two tables with one class name, the first is compiled.
    private static string? RivalOf(TableFile file, EquatableArray<string> paths) =>
        paths.First(path => TableNames.ClassOf(path).Equals(TableNames.ClassOf(file.Path), StringComparison.OrdinalIgnoreCase)) is var first && first != file.Path ? first : null;

    private static TableReading Read(Job job, CancellationToken cancellation) => job.Rival is { } rival
        ? new TableReading(null, new ModelReading(null, null, new([new Problem(
            Rules.InvalidTable, new SourcePlace(job.Model.File.Path, default), $"This table and {rival} both become the class '{TableNames.ClassOf(rival)}'. Rename or remove one.")])))
        : job.Model.Read(job.Project.Compilation, job.Data, cancellation);

    private sealed record Job(ModelFile Model, EquatableArray<InputFile> Data, string? Rival, Project Project);

    /// <summary>The compilation as a table sees it. Unless that has a type of the table's name, no edit of its C# matters.</summary>
    private sealed class Project
    {
        private readonly ParseOptions options;
        private readonly bool isAlone;

        public Project(Compilation compilation, ParseOptions options, ModelFile model, CancellationToken cancellation)
        {
            this.options = options;
            Compilation = model.ViewOf(compilation, options, cancellation);
            isAlone = Compilation != compilation;
        }

        public Compilation Compilation { get; }

        public override bool Equals(object? obj) => obj is Project other
            && (Compilation == other.Compilation || (isAlone && other.isAlone && options == other.options && Compilation.References.SequenceEqual(other.Compilation.References)));

        public override int GetHashCode() => isAlone.GetHashCode();
    }
}
