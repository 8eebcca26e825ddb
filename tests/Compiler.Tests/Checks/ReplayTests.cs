using System.Text.RegularExpressions;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Tests.Harness;
using Compiled.Simulation.Tests.RandomModels;
using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>What the checks say of random models, with the guards of their counts taken out, must be borne out by the reference interpreter.</summary>
public class ReplayTests
{
    private const int LaterEvents = 300;

    [Fact]
    public void Each_reported_sequence_replays_and_shows_its_fault()
    {
        ModelDescription[] models = [.. Population.Batches.Take(Math.Max(1, Population.Batches.Count() - 4)).SelectMany(Population.Batch).Select(model => Unguarded(model.Description)).OrderBy(model => model.Name, StringComparer.Ordinal)];
        IReadOnlyList<CheckReport> reports = new TestProject([.. models.Select(model => new SourceFile(model.Name + ".cs", CSharpModel.Print(model)))]).Reports();

        List<string> seen = [];
        foreach ((ModelDescription model, Finding finding) in models.Zip(reports).SelectMany(pair => pair.Second.Findings, (pair, finding) => (pair.First, finding)))
        {
            seen.Add(finding.Rule.Id);
            Assert.True(finding.Witness.Count > 0 ? Shows(model, finding) : Agrees(model, finding), $"{finding.Rule.Id} at line {finding.Place.Line}: {finding.Message}\n{CSharpModel.Print(model)}");
        }

        Assert.All(["CSIM130", "CSIM136", "CSIM111"], id => Assert.InRange(seen.Count(id.Equals), 2, int.MaxValue));
    }

    private static ModelDescription Unguarded(ModelDescription model) => model with
    {
        Until = null,
        Warmup = 0,
        Events = [.. model.Events.Select(routine => routine with { Body = [.. routine.Body.Select(statement => statement is When { Then: Increase { Amount: < 0 } or Dequeue } guarded ? guarded.Then : statement)] })],
    };

    private static bool Shows(ModelDescription model, Finding finding)
    {
        var run = new Interpreter(model, script: finding.Witness.SelectMany(step => step.Draws));
        Occurrence[] waiting = [];
        foreach ((int index, WitnessStep step) in finding.Witness.Index().Skip(1))
        {
            waiting = [.. run.Pending];
            if (waiting.Length == 0 || (waiting[0].Event, waiting[0].Time) != (step.Routine, step.Time))
            {
                return false;
            }

            if (!TryStep(run))
            {
                return index == finding.Witness.Count - 1 && (finding.Rule.Id == "CSIM117" || finding.Message.Contains("while it is empty", StringComparison.Ordinal));
            }
        }

        double now = run.State.Now;
        return finding.Rule.Id switch
        {
            "CSIM130" or "CSIM131" when Regex.Match(finding.Message, @"([\w\[\]]+) can reach (-\d+)") is { Success: true } fault => CSharpExpressions.Number(ValueOf(run, fault.Groups[1].Value)) == fault.Groups[2].Value,
            "CSIM131" or "CSIM134" when Regex.Match(finding.Message, @"never take from ([\w\[\]]+)") is { Success: true } stuck && ValueOf(run, stuck.Groups[1].Value) is > 0 and var length =>
                Later(run).All(_ => ValueOf(run, stuck.Groups[1].Value) >= length),
            "CSIM134" => run.Pending.Count == 0,
            "CSIM114" => run.Pending[0].Time < now,
            "CSIM132" => true,
            "CSIM133" => run.Pending.All(next => next.Time > now),
            "CSIM135" => Later(run).Count(_ => run.State.Now == now) == LaterEvents,
            "CSIM136" => waiting.Skip(1).Any(rival => (rival.Time, rival.Priority) == (now, waiting[0].Priority) && finding.Message.Contains($" and {rival.Event}", StringComparison.Ordinal)),
            _ => false,
        };
    }

    // A finding without a run claims something of every run.
    private static bool Agrees(ModelDescription model, Finding finding)
    {
        if (Regex.Match(finding.Message, @"^'(.*)' is (always|never) true after (\w+)") is not { Success: true } claim)
        {
            return true;
        }

        var run = new Interpreter(model);
        _ = Later(run).Count();
        var expressions = new CSharpExpressions(model);
        return !run.Answers.Any(answer => (answer.Routine, expressions.Print(answer.Condition), answer.Holds) == (claim.Groups[3].Value, claim.Groups[1].Value, claim.Groups[2].Value == "never"));
    }

    private static double ValueOf(Interpreter run, string name) => name.Split('[', ']') is [var array, var index, _]
        ? run.State.Lists[array][int.Parse(index, System.Globalization.CultureInfo.InvariantCulture)]
        : run.State.Evaluate(new Read(name));

    private static IEnumerable<int> Later(Interpreter run) => Enumerable.Range(0, LaterEvents).TakeWhile(_ => TryStep(run));

    private static bool TryStep(Interpreter run)
    {
        try
        {
            return run.Step();
        }
        catch (ArgumentOutOfRangeException)
        {
            return false;
        }
    }
}
