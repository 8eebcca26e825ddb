using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Generation;

/// <summary>Shows every change to the generated code in review. To accept one, rename the received file over the verified one.</summary>
public class SnapshotTests
{
    [Fact]
    public Task SingleServer() => VerifyGenerated(ExampleModels.SingleServer, OutputKind.ConsoleApplication);

    [Fact]
    public Task ImpatientCustomers() => VerifyGenerated(ExampleModels.ImpatientCustomers, OutputKind.DynamicallyLinkedLibrary);

    private static Task VerifyGenerated(string source, OutputKind kind)
    {
        var file = new SourceFile("Model.cs", source);
        IEnumerable<string> generated = new TestProject([file], kind).Driver.GetRunResult().Results.Single().GeneratedSources
            .OrderBy(output => output.HintName, StringComparer.Ordinal)
            .Select(output => $"// ---- {output.HintName}\n{output.SourceText}");

        // The folder differs between machines. It stands plain in directives, and escaped in strings.
        string text = string.Join('\n', generated)
            .Replace(file.FullPath, file.Name, StringComparison.Ordinal)
            .Replace(file.FullPath.Replace(@"\", @"\\", StringComparison.Ordinal), file.Name, StringComparison.Ordinal);
        return Verify(text).UseDirectory("Snapshots").DisableDiff();
    }
}
