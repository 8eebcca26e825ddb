using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Tests.Harness;

/// <summary>Makes a compilation as the SDK would for a project that references the package.</summary>
internal static class Compilations
{
    /// <summary>C# 12 is what a net8.0 project gets, so generated code may need nothing later.</summary>
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp12);

    private static readonly SourceFile GlobalUsings = new(
        "GlobalUsings.cs",
        "global using System; global using System.Collections.Generic; global using System.Linq; global using Compiled.Simulation;");

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is "Compiled.Simulation.dll" or "Compiled.Simulation.Core.dll"
                || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Create(IEnumerable<SourceFile> files, OutputKind kind, CSharpParseOptions options) => CSharpCompilation.Create(
        "UserProject",
        files.Append(GlobalUsings).Select(file => Parse(file, options)),
        References,
        new CSharpCompilationOptions(kind, optimizationLevel: OptimizationLevel.Release, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999)
            .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)])); // As the SDK does, for a library built for an older .NET.

    public static SyntaxTree Parse(SourceFile file, CSharpParseOptions options) => CSharpSyntaxTree.ParseText(file.Text, options, file.FullPath, Encoding.UTF8);
}
