using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Checks;

public class SuppressionTests
{
    private const string Suppress = """[System.Diagnostics.CodeAnalysis.SuppressMessage("Compiled", "CSIM116")]""";
    private const string Halving = """[Start, Schedule("A", After = "1 / 2")] void Begin() { } [Event] void A() { }""";
    private const string Header = "Event,State Change,Delay,Destination,Comment\n";
    private const string Rows = "Initialize,a = 1,,A,\nA,b = 2,,,\n";

    [Theory]
    [InlineData("", "", 1)]
    [InlineData("#pragma warning disable CSIM116\n", "", 0)]
    [InlineData("#pragma warning disable CSIM101\n", "", 1)]
    [InlineData(Suppress, "", 0)]
    [InlineData("", Suppress, 0)]
    public void A_class_is_suppressed_in_its_source(string beforeClass, string beforeMember, int left) =>
        Assert.Equal(left, Expect.Findings(TestProject.Of(beforeClass + ModelBody.InClass(beforeMember + Halving))).Length);

    [Fact]
    public void A_class_is_suppressed_by_the_options_of_its_file() =>
        Assert.Empty(Expect.Class(Halving).Findings(options => options.WithSyntaxTreeOptionsProvider(new EditorConfig("CSIM116"))));

    [Fact]
    public void NoWarn_covers_classes_and_tables()
    {
        var project = new TestProject([new("Model.cs", ModelBody.InClass(Halving)), new("line.sim.csv", Header + Rows)]);

        Assert.Equal(["CSIM116", "CSIM105", "CSIM105"], project.Findings().Select(finding => finding.Id));
        Assert.Empty(project.Findings(options => options.WithSpecificDiagnosticOptions([new("CSIM116", ReportDiagnostic.Suppress), new("CSIM105", ReportDiagnostic.Suppress)])));
    }

    [Theory]
    [InlineData(Header + Rows, "a b")]
    [InlineData(Header + "Initialize,a = 1,,A,ignore CSIM105\nA,b = 2,,,\n", "b")]
    [InlineData(Header + "Initialize,a = 1,,A,\nA,b = 2 // ignore CSIM101 CSIM105,,,\n", "a")]
    [InlineData(Header + "Initialize,\"\na = 1\",,A,\"Ignore CSIM101, CSIM105\"\nA,b = 2,,,\n", "b")]
    [InlineData(Header + "Initialize,a = 1,,A,ignore CSIM101\nA,b = 2,,,CSIM105\n", "a b")]
    [InlineData("ignore CSIM105\n" + Header + Rows, "")]
    [InlineData("ignore CSIM101, CSIM105\n" + Header + Rows, "")]
    [InlineData(Header + Rows + "\nignore CSIM105\n", "")]
    public void A_table_is_suppressed_by_row_or_as_a_whole(string text, string left) =>
        Assert.Equal(left, string.Join(' ', Expect.Findings(new TestProject([new("shop.sim.csv", text)])).Select(finding => finding.Underlined)));

    [Fact]
    public void A_note_in_Markdown_is_prose_beside_the_table()
    {
        SourceFile table = TableModel.Of("Initialize | a = 1 | | | | A", "A | | | | | ");

        Assert.Single(Expect.Findings(new TestProject([table])));
        Assert.Empty(Expect.Findings(new TestProject([table with { Text = "<!-- ignore CSIM105 -->\n\n" + table.Text }])));
    }

    [Theory]
    [InlineData("Exp(Gap)", "", "CSIM051")]
    [InlineData("Exp(Gap)", "ignore CSIM051", null)]
    [InlineData("Exp(other)", "ignore CSIM015", "CSIM015")]
    public void A_comment_covers_the_readers_warnings_but_no_error(string delay, string comment, string? left) =>
        Assert.Equal(left, new TestProject([new("shop.sim.csv", $"{Header}Initialize,gap = 1,,A,\nA,,{delay},A,{comment}\n")]).Problems().SingleOrDefault()?.Id);

    private sealed class EditorConfig(string id) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) => GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
        {
            severity = ReportDiagnostic.Suppress;
            return diagnosticId == id && Path.GetFileName(tree.FilePath) == "Model.cs";
        }

        public override bool TryGetGlobalDiagnosticValue(string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
        {
            severity = ReportDiagnostic.Default;
            return false;
        }
    }
}
