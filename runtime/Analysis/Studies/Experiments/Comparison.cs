using Compiled.Simulation.Analysis;

namespace Compiled.Simulation;

/// <summary>One scenario's results.</summary>
/// <param name="Scenario">What was set.</param>
/// <param name="Result">What came of it.</param>
public sealed record ScenarioResult(Scenario Scenario, RunResult Result);

/// <summary>By how much one scenario's mean exceeds another's.</summary>
/// <param name="Scenario">The one.</param>
/// <param name="Baseline">The other.</param>
/// <param name="Estimate">The paired difference.</param>
public sealed record Difference(Scenario Scenario, Scenario Baseline, Estimate Estimate);

/// <summary>Scenarios that were run on the same random numbers.</summary>
public sealed class Comparison
{
    internal Comparison(IReadOnlyList<ScenarioResult> scenarios, IEnumerable<string> warnings) => (Scenarios, Warnings) = (scenarios, [.. warnings]);

    /// <summary>In the order given.</summary>
    public IReadOnlyList<ScenarioResult> Scenarios { get; }

    /// <summary>What the reader should know, besides the warnings of each scenario's result.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The scenario that was chosen, if the study had a goal.</summary>
    public Choice? Best { get; internal init; }

    /// <summary>The results of the scenario of a name.</summary>
    public RunResult this[string name] => Scenarios.FirstOrDefault(own => own.Scenario.Name == name)?.Result
        ?? throw new KeyNotFoundException($"There is no scenario '{name}'.{Spelling.Suggest(name, Scenarios.Select(own => own.Scenario.Name))}");

    /// <summary>Paired differences, with intervals that Bonferroni's rule makes hold all together at the study's confidence.</summary>
    /// <param name="expression">A statistic's name, or an expression as in a <see cref="Goal"/>.</param>
    /// <param name="allPairs">Whether to compare each two, rather than each with the first.</param>
    public IReadOnlyList<Difference> Differences(string expression, bool allPairs = false)
    {
        bool isName = Scenarios.Any(own => own.Result.Statistics.Any(statistic => statistic.Name == expression));
        var formula = new Formula(isName ? $"`{expression}`" : expression);
        double[][] values = [.. Scenarios.Select(own => isName && own.Result.Statistics.All(statistic => statistic.Name != expression) ? [] : formula.Observations(own.Result))];
        (int Baseline, int Other)[] pairs = [.. Enumerable.Range(0, allPairs ? values.Length : 1).SelectMany(i => Enumerable.Range(i + 1, values.Length - i - 1), (i, j) => (i, j))];
        double confidence = 1 - ((1 - Scenarios[0].Result.Confidence) / pairs.Length);
        return [.. pairs.Select(pair => new Difference(Scenarios[pair.Other].Scenario, Scenarios[pair.Baseline].Scenario, Intervals.Paired(values[pair.Other], values[pair.Baseline], confidence)))];
    }
}

/// <summary>The scenario or the point that a study has chosen, estimated anew on random numbers that played no part in the choice.</summary>
/// <param name="Scenario">The winner.</param>
/// <param name="Objective">The goal's expression there.</param>
/// <param name="Result">All its statistics, from the fresh replications.</param>
public sealed record Choice(Scenario Scenario, Estimate Objective, RunResult Result)
{
    /// <summary>For a selection: with the study's confidence it is the best, or less than this from the best.</summary>
    public double? Indifference { get; internal init; }
}
