using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Checks;

public class AnalyzerTests
{
    private static readonly string Samples = Path.Combine(AppContext.BaseDirectory, "Samples");

    public static TheoryData<string> SampleProjects => [.. Directory.GetDirectories(Samples).Select(Path.GetFileName)];

    private static InspectedModel Model => Expect.Class(Expect.Ticking + "void Tick() { }").Models().Single().Model;

    [Theory]
    [MemberData(nameof(SampleProjects))]
    public void No_sample_has_a_finding_or_suppresses_one(string folder)
    {
        SourceFile[] files = [.. Directory.GetFiles(Path.Combine(Samples, folder)).Select(path => new SourceFile(Path.GetFileName(path), File.ReadAllText(path)))];
        IReadOnlyList<CheckReport> reports = new TestProject(files).Reports();

        Assert.NotEmpty(reports);
        Assert.Empty(reports.SelectMany(report => report.Findings).Select(finding => $"{finding.Place}: {finding.Message}"));
        Assert.All(files, file => Assert.DoesNotContain("CSIM", file.Text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("[Model] ")]
    public void A_table_and_its_half_are_checked_once_and_together(string attribute)
    {
        var half = new SourceFile("Shop.cs", attribute + "public partial class Shop { double Gap() => gap * Random.Shared.NextDouble(); }");
        Problem finding = Assert.Single(Expect.Findings(new TestProject([TableModel.Of("Initialize | gap = 2 | | | | A", "A | | | Gap() | | A"), half])));

        Assert.Equal(("CSIM120", "Shop.cs", "Random.Shared"), (finding.Id, finding.File, finding.Underlined));
    }

    [Fact]
    public void A_check_that_crashes_hides_no_other()
    {
        InspectedModel model = Model;
        var finding = new Finding(CheckRules.Unused, model.Graph.Place, "Found");
        CheckReport report = ModelChecks.Run(model, [() => throw new InvalidOperationException("Broken"), () => new CheckReport([finding], [])], CancellationToken.None);

        Assert.Equal([finding], report.Findings);
        Assert.Contains("Broken", Assert.Single(report.Conclusions).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_checks_can_be_cancelled() => Assert.ThrowsAny<OperationCanceledException>(() => ModelChecks.Run(Model, new CancellationToken(canceled: true)));

    [Fact]
    public void A_remedy_reaches_the_code_fix_as_lines()
    {
        InspectedModel model = Model;
        var finding = new Finding(CheckRules.TieMatters, model.Graph.Place, "Tie") { Remedies = [new("Guard", [("A", 0), ("B", 2)], Guard: "M > 0"), new("Order", [("A", 1)], Priority: -1)] };
        Diagnostic diagnostic = new CheckedModel(model.Graph, new CheckReport([finding], [])).DiagnosticsIn(model.Declared.Probe.Compilation).Single();

        Assert.Equal("Guard\nM > 0\n\nA 0\nB 2", diagnostic.Properties["Remedy0"]);
        Assert.Equal("Order\n\n-1\nA 1", diagnostic.Properties["Remedy1"]);
    }
}
