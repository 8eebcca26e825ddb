using System.Text.RegularExpressions;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Activities;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>What the checks say of random models of activities must be borne out by the reference interpreter. Each has only one run.</summary>
public class ActivityReplayTests
{
    private const int Models = 30;

    [Theory]
    [InlineData(Scan.ThreePhase)]
    [InlineData(Scan.AfterEachEvent)]
    [InlineData(Scan.CandidateList)]
    public void Each_reported_sequence_is_the_beginning_of_the_run(Scan rule)
    {
        CycleDescription[] models = [.. Enumerable.Range(0, 2 * Models).Select(seed => Deterministic(RandomCycles.Make(seed, rule))).Where(model => model.Steps.Count < 10).Take(Models)];

        // The invariant makes the search report a long sequence.
        SourceFile Source(CycleDescription model, int i) =>
            new($"{i}.cs", new CycleSource(model).Write($"Model{i:00}") + $"partial class Model{i:00} {{ [Invariant] bool Young => Steps < 40; }}");
        IReadOnlyList<CheckReport> reports = new TestProject([.. models.Select(Source)]).Reports();

        foreach ((CycleDescription model, CheckReport report) in models.Zip(reports))
        {
            CycleInterpreter run = new CycleInterpreter(model).Run();
            foreach (Finding finding in report.Findings)
            {
                (double, string)[] sequence = [.. finding.Witness.Skip(1).TakeWhile(step => step.Time <= CycleDescription.Until).Select(step => (step.Time, step.Routine))];
                Assert.Equal(run.Rows.Select(row => (row.Time, row.Name)).Take(sequence.Length), sequence);
                Assert.DoesNotContain(run.Rows, row => row.Name == Regex.Match(finding.Message, @"^(\w+) can never begin").Groups[1].Value);
                Assert.True(run.IsTooLong || !finding.Message.Contains("again and again", StringComparison.Ordinal) || finding.Witness.Count == 0, finding.Message);
            }
        }

        Assert.InRange(reports.Count(report => report.Findings.Any(finding => finding.Witness.Count > 40)), Models / 3, Models);
        Assert.Contains(reports.SelectMany(report => report.Findings), finding => finding.Rule.Id == (rule == Scan.CandidateList ? "CSIM140" : "CSIM141"));
    }

    private static CycleDescription Deterministic(CycleDescription model) =>
        model with { StopAfter = null, Steps = model.Steps.ConvertAll(step => step with { Duration = step.Duration ?? 2, Weight = null }) };
}
