using System.Runtime.InteropServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Compiled.Simulation.Tool.Building;

/// <summary>What the SDK gives a new console project that references the package, built in Release.</summary>
internal static class ConsoleProject
{
    private const string ImplicitUsings = """
        global using global::System;
        global using global::System.Collections.Generic;
        global using global::System.IO;
        global using global::System.Linq;
        global using global::System.Net.Http;
        global using global::System.Threading;
        global using global::System.Threading.Tasks;
        """;

    // The feature lets the #! and #: lines of a single-file program pass.
    public static CSharpParseOptions ParseOptions { get; } =
        new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: Symbols()).WithFeatures([new("FileBasedProgram", "true")]);

    public static CSharpCompilation Create(IEnumerable<SyntaxTree> code) => CSharpCompilation.Create(
        "Model",
        code.Append(CSharpSyntaxTree.ParseText(ImplicitUsings, ParseOptions, "GlobalUsings.g.cs", Encoding.UTF8)),
        References.All,
        new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            optimizationLevel: OptimizationLevel.Release,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: Environment.Version.Major,
            deterministic: true,

            // The runtime library was built against an older .NET than the one that may be running.
            specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]));

    private static IEnumerable<string> Symbols() =>
    [
        "RELEASE", "TRACE", "NET", "NETCOREAPP", $"NET{Environment.Version.Major}_0",
        .. Enumerable.Range(5, Environment.Version.Major - 4).Select(major => $"NET{major}_0_OR_GREATER"),
    ];

    // The libraries of the running .NET, so no SDK is needed. In a class of their own, to be opened only for a compilation.
    private static class References
    {
        public static readonly MetadataReference[] All =
        [
            .. Directory.EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
                .Where(path => !Path.GetFileName(path).Contains(".Native.", StringComparison.Ordinal))
                .Concat([typeof(Sim).Assembly.Location, typeof(SimulatorCommandLine).Assembly.Location, typeof(Modules.Job).Assembly.Location, typeof(Study).Assembly.Location])
                .Select(Open),
        ];

        // Maps the file. MetadataReference.CreateFromFile would read all of it.
        private static MetadataReference Open(string path) => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path);
    }
}
