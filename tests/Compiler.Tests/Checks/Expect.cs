using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>Asserts what the checks that read a model, rather than explore it, say about it.</summary>
internal static class Expect
{
    /// <summary>Members that start one event, <c>Tick</c>, at random times. The test adds its body.</summary>
    public const string Ticking = """[Start, Schedule("Tick")] void Begin() { } [Event, Schedule("Tick", After = "Exp(1)")] """;

    private static readonly HashSet<string> Explored = [.. new[] { 110, 111, 114, 115, 117 }.Concat(Enumerable.Range(130, 8)).Select(number => $"CSIM{number}")];

    public static TestProject Class(string members, string settings = "") => TestProject.Of(ModelBody.InClass(members, settings));

    /// <summary>A table whose rows are separated by " // ".</summary>
    public static TestProject Table(string rows) => new([TableModel.Of(rows.Split(" // "))]);

    /// <summary>A model after edits, which are pairs of old and new text. A MORE that is left stands for nothing.</summary>
    public static string Edited(string model, string[] edits) => edits.Chunk(2)
        .Aggregate(model, (text, edit) => text.Contains(edit[0], StringComparison.Ordinal) ? text.Replace(edit[0], edit[1], StringComparison.Ordinal) : throw new ArgumentException(edit[0]))
        .Replace("MORE", "", StringComparison.Ordinal);

    /// <summary>The project has just this finding, or none if nothing is underlined.</summary>
    public static void Finding(TestProject project, DiagnosticDescriptor rule, string? underlined) =>
        Assert.Equal(underlined is null ? [] : [$"{rule.Id} {underlined}"], Findings(project).Select(finding => $"{finding.Id} {finding.Underlined}"));

    public static Problem[] Findings(TestProject project)
    {
        Assert.Empty(project.Problems(DiagnosticSeverity.Error));
        CheckReport report = Assert.Single(project.Reports());
        Problem[] shown = [.. project.Findings()];
        Assert.InRange(shown.Length, 0, report.Findings.Count);
        return [.. shown.Where(finding => !Explored.Contains(finding.Id))];
    }
}
