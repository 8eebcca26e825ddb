using System.Collections.Immutable;
using System.Text;
using Compiled.Simulation;
using Compiled.Simulation.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Benchmarks;

/// <summary>Builds a user's project without MSBuild.</summary>
internal static class InMemory
{
    private const string GlobalUsings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Concat([typeof(Simulator).Assembly.Location, typeof(InMemory).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, path: path, encoding: Encoding.UTF8);

    public static Compilation Project(IEnumerable<SyntaxTree> files) => CSharpCompilation.Create(
        "UserProject",
        files.Append(Parse(GlobalUsings, "GlobalUsings.cs")),
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable));

    /// <summary>Runs the generator and the C# compiler. The image is usable only if there are no errors.</summary>
    public static (byte[] Image, Diagnostic[] Errors) Build(Compilation project, params AdditionalText[] tables)
    {
        CSharpGeneratorDriver.Create([new ModelGenerator().AsSourceGenerator()], tables)
            .RunGeneratorsAndUpdateCompilation(project, out Compilation whole, out ImmutableArray<Diagnostic> reported);
        using var image = new MemoryStream();
        Diagnostic[] errors = [.. reported.Concat(whole.Emit(image).Diagnostics).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
        return (image.ToArray(), errors);
    }
}
