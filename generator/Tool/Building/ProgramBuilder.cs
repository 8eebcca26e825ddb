using Compiled.Simulation.Tool.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Compiles a model's files into a program.</summary>
internal static class ProgramBuilder
{
    // The symbols let a fault name the user's file and line.
    private static readonly EmitOptions Options = new(debugInformationFormat: DebugInformationFormat.Embedded);

    public static BuiltProgram Build(ModelSources sources)
    {
        var build = new ModelBuild(sources);
        using var image = new MemoryStream();
        string warnings = DiagnosticText.WarningsOrThrow(build.Diagnose(() => build.Output.Emit(image, options: Options).Diagnostics), sources);
        return new BuiltProgram(image.ToArray(), warnings, !ReadsArguments(build));
    }

    private static bool ReadsArguments(ModelBuild build)
    {
        IMethodSymbol main = build.Output.GetEntryPoint(CancellationToken.None)!;
        return main.DeclaringSyntaxReferences.SelectMany(reference => NamesIn(reference.GetSyntax())).Any(name => main.Parameters.Any(parameter => parameter.Name == name))
            || build.Sources.Code.SelectMany(tree => NamesIn(tree.GetRoot())).Any(name => name is nameof(Environment.GetCommandLineArgs));
    }

    private static IEnumerable<string> NamesIn(SyntaxNode node) => node.DescendantNodes().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.ValueText);
}
