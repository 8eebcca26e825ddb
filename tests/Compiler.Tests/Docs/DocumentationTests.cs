using System.Reflection;
using System.Text.RegularExpressions;
using Compiled.Simulation.Analyzers;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Docs;

/// <summary>Builds the examples in the manual.</summary>
public class DocumentationTests
{
    private static readonly string Manual = Path.Combine(AppContext.BaseDirectory, "Manual");
    private static readonly string[] CheckPages = ["checks.md", "behaviour-checks.md", "activity-checks.md", "flow-checks.md"];

    /// <summary>A fault of the compiler has no example.</summary>
    public static TheoryData<string> Ids => [.. typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(rule => rule.GetValue(null)).OfType<DiagnosticDescriptor>().Except([Rules.CompilerFault]).Select(rule => rule.Id)];

    public static TheoryData<string> CheckIds => [.. new ModelAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    public static TheoryData<string> Pages => [.. Directory.GetFiles(Manual, "*.md").Select(Path.GetFileName).Except(["diagnostics.md", .. CheckPages])];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_diagnostic_has_a_wrong_and_a_right_example(string id)
    {
        string entry = File.ReadAllText(Path.Combine(Manual, "diagnostics.md")).Split("\n## ").Single(section => section.StartsWith(id, StringComparison.Ordinal));
        TestProject[] examples = [.. Examples(entry)];

        Assert.Equal(2, examples.Length);
        Assert.Equal([id], examples[0].Problems(DiagnosticSeverity.Info).Select(problem => problem.Id).Distinct());
        Assert.Empty(examples[1].Problems(DiagnosticSeverity.Info));
    }

    [Theory]
    [MemberData(nameof(CheckIds))]
    public void Each_check_has_a_wrong_and_a_right_example(string id)
    {
        IEnumerable<string> sections = Directory.GetFiles(Manual).Where(path => CheckPages.Contains(Path.GetFileName(path))).SelectMany(path => File.ReadAllText(path).Split("\n## "));
        TestProject[] examples = [.. Examples(Assert.Single(sections, section => section.StartsWith(id, StringComparison.Ordinal)))];

        Assert.Equal(2, examples.Length);
        Assert.Empty(examples[0].Problems(DiagnosticSeverity.Error));
        Assert.Equal([id], examples[0].Findings().Select(finding => finding.Id).Distinct());
        Assert.Empty(examples[1].Problems().Concat(examples[1].Findings()));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_whole_model_builds_cleanly(string page) =>
        Assert.All(Examples(File.ReadAllText(Path.Combine(Manual, page))), example => Assert.Empty(example.Problems().Concat(example.Findings())));

    private static IEnumerable<TestProject> Examples(string markdown) => Regex.Matches(markdown, "```(csharp|csv|xml)\r?\n(.*?)```", RegexOptions.Singleline)
        .Select(block => new SourceFile(block.Groups[1].Value switch { "csv" => "shop.sim.csv", "xml" => "shop.pnml", _ => "Model.cs" }, block.Groups[2].Value.Replace("using Compiled.Simulation;", "", StringComparison.Ordinal)))
        .Where(file => Regex.IsMatch(file.Text, file.IsCSharp ? @"\[Model" : "Event,|Activity,|Transition,|Next State|To,Distance|<pnml"))
        .Select(file => new TestProject([file]));
}
