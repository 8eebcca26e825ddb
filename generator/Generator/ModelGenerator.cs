using Compiled.Simulation.Compiler;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Generator;

/// <summary>Compiles each model of a project into a simulator.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ModelGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var tables = new TablePipeline(context);
        context.RegisterSourceOutput(tables.Readings, static (output, table) =>
        {
            Emit(output, table.Model, table.Class);
            table.Modules.ToList().ForEach(module => Emit(output, module, null));
        });
        Report(context, tables.Readings.Select(static (table, _) => table.Model.Problems));

        IncrementalValueProvider<string?> folder = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => options.GlobalOptions.TryGetValue("build_property.ProjectDir", out string? path) ? path : null);
        context.RegisterSourceOutput(tables.Movements.Collect().Combine(folder), static (output, pair) =>
        {
            if (!pair.Left.IsEmpty && MovementEmitter.Emit(pair.Left, pair.Right) is var file)
            {
                output.AddSource(file.Name, file.Text);
            }
        });
        Report(context, tables.Movements.Select(static (file, _) => file.Problems));

        // A class that has [Model] may still be only the C# half of a table.
        IncrementalValuesProvider<ModelReading> models = context.SyntaxProvider
            .ForAttributeWithMetadataName("Compiled.Simulation.ModelAttribute", static (node, _) => node is TypeDeclarationSyntax, static (found, cancellation) => Read(found, "Model", cancellation))
            .Combine(tables.ClassNames)
            .Where(static pair => pair.Left is { } found && !pair.Right.Contains(found.NameAsHalf))
            .Select(static (pair, _) => pair.Left!.Reading)
            .WithTrackingName("Models");
        context.RegisterSourceOutput(models, static (output, reading) => Emit(output, reading, null));
        Report(context, models.Select(static (reading, _) => reading.Problems));

        IncrementalValuesProvider<ModelReading> modules = context.SyntaxProvider
            .ForAttributeWithMetadataName("Compiled.Simulation.ModuleAttribute", static (node, _) => node is TypeDeclarationSyntax, static (found, cancellation) =>
                found.TargetSymbol.Has("Model") ? null : Read(found, "Module", cancellation)?.Reading)
            .Where(static reading => reading is not null)!;
        context.RegisterSourceOutput(modules, static (output, reading) => Emit(output, reading, null));
        Report(context, modules.Select(static (reading, _) => reading.Problems));

        IncrementalValueProvider<(EquatableArray<EntryModel> Models, Host Host)> entryPoint = models
            .Select(static (reading, _) => EntryModel.Of(reading.Graph)).Collect()
            .Combine(tables.Readings.Select(static (table, _) => EntryModel.Of(table.Model.Graph)).Collect())
            .Select(static (all, _) => all.Left.Concat(all.Right).ToEquatable())
            .Combine(HostOf(context))
            .WithTrackingName("EntryPoint");
        context.RegisterSourceOutput(entryPoint, static (output, project) =>
        {
            if (project is { Models.Count: > 0, Host.HasCommandLine: true })
            {
                GeneratedFile file = EntryPointEmitter.Emit(project.Models, project.Host.NeedsMain);
                output.AddSource(file.Name, file.Text);
            }
        });
    }

    // [Model] on two parts of one class is a C# error, and must not also be two files of one name.
    private static ClassModel? Read(GeneratorAttributeSyntaxContext context, string attribute, CancellationToken cancellation) =>
        context.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } model
        && context.TargetNode.Contains(model.Attribute(attribute)?.ApplicationSyntaxReference?.GetSyntax(cancellation))
            ? new ClassModel(ClassReader.Read(context.SemanticModel.Compilation, model, cancellation), CSharpHalf.CouldBeOne(model) ? model.Name : "")
            : null;

    // Only this step sees the compilation, so an edit repeats it and no other, and only while a model has problems.
    private static void Report(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<EquatableArray<Problem>> problems) =>
        context.RegisterSourceOutput(problems.Where(static found => found.Count > 0).Combine(context.CompilationProvider), static (output, pair) =>
        {
            foreach (Problem problem in pair.Left)
            {
                output.ReportDiagnostic(problem.ToDiagnostic(pair.Right));
            }
        });

    private static void Emit(SourceProductionContext output, ModelReading reading, GeneratedFile? fromTable)
    {
        foreach (GeneratedFile file in ModelCompiler.Compile(reading).Concat(fromTable is null ? [] : [fromTable]))
        {
            output.AddSource(file.Name, file.Text);
        }
    }

    private static IncrementalValueProvider<Host> HostOf(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<bool> hasMain = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => IsEntryPoint(node), static (_, _) => true)
            .Collect().Select(static (found, _) => !found.IsEmpty);
        return context.CompilationProvider
            .Select(static (compilation, _) => new Host(
                compilation.GetTypeByMetadataName("Compiled.Simulation.SimulatorCommandLine") is not null,
                compilation.Options.OutputKind is OutputKind.ConsoleApplication or OutputKind.WindowsApplication))
            .Combine(hasMain)
            .Select(static (pair, _) => pair.Left with { NeedsMain = pair.Left.NeedsMain && !pair.Right });
    }

    private static bool IsEntryPoint(SyntaxNode node) =>
        node is GlobalStatementSyntax { Statement: not EmptyStatementSyntax }
        || (node is MethodDeclarationSyntax { Identifier.ValueText: "Main" } method && method.Modifiers.Any(SyntaxKind.StaticKeyword));

    private sealed record ClassModel(ModelReading Reading, string NameAsHalf);

    private sealed record Host(bool HasCommandLine, bool NeedsMain);
}
