using Compiled.Simulation.Compiler;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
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
        IncrementalValuesProvider<ModelReading> models = context.SyntaxProvider
            .ForAttributeWithMetadataName("Compiled.Simulation.ModelAttribute", static (node, _) => node is TypeDeclarationSyntax, Read)
            .Where(static reading => reading is not null)
            .Select(static (reading, _) => reading!)
            .WithTrackingName("Models");
        context.RegisterSourceOutput(models, Emit);

        IncrementalValueProvider<(EquatableArray<EntryModel> Models, Host Host)> entryPoint = models
            .Select(static (reading, _) => EntryModel.Of(reading.Graph)).Collect().Select(static (all, _) => all.ToEquatable())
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
    private static ModelReading? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        context.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } model
        && context.TargetNode.Contains(model.Attribute("Model")?.ApplicationSyntaxReference?.GetSyntax(cancellation))
            ? ClassReader.Read(context.SemanticModel.Compilation, model, cancellation)
            : null;

    private static void Emit(SourceProductionContext output, ModelReading reading)
    {
        foreach (Problem problem in reading.Problems)
        {
            output.ReportDiagnostic(problem.ToDiagnostic());
        }

        foreach (GeneratedFile file in ModelCompiler.Compile(reading))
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

    private sealed record Host(bool HasCommandLine, bool NeedsMain);
}
