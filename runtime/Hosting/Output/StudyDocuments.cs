using Compiled.Simulation.Analysis;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>Lays out what each kind of study has found.</summary>
internal static class StudyDocuments
{
    public static Document Of(LongRun run, IEnumerable<string> correlograms, int lags)
    {
        Correlogram[] shown = [.. correlograms.Select(name => run.CorrelogramOf(name, lags))];
        Section batches = new(
            "batches",
            "The intervals come from batch means. Above 1.645, z says that those are correlated.",
            [("statistic", "Statistic"), ("count", "Batches"), ("z", "z"), ("correlated", "Correlated")],
            [.. run.Batches.Select(pair => new object?[] { pair.Key, pair.Value.Means.Count, pair.Value.Z, pair.Value.AreCorrelated })]);
        Section correlations = new(
            "correlograms",
            "Autocorrelations in the first replication. A tally's lag is one observation, and that of any other statistic the time shown.",
            [("statistic", "Statistic"), ("lag", "Lag"), ("time", "Time"), ("correlation", "Correlation"), ("noiseBand", "Noise band")],
            [.. shown.SelectMany(one => one.Correlations.Select((value, i) => new object?[] { one.Statistic, i + 1, (i + 1) * one.Step ?? double.NaN, value, one.NoiseBand }))]);
        return new Document(run.Result) { Sections = [.. new[] { batches, correlations }.Where(section => section.Rows.Count > 0)] };
    }

    /// <param name="comparison">The scenarios.</param>
    /// <param name="responses">What to compare them by. Without any, that is the goal, or else every statistic.</param>
    /// <param name="allPairs">Whether each two are compared.</param>
    /// <param name="goal">What the best was chosen by, if one was.</param>
    public static Document Of(Comparison comparison, string[] responses, bool allPairs, Goal? goal)
    {
        IReadOnlyList<ScenarioResult> all = comparison.Scenarios;
        string[] statistics = [.. all.SelectMany(own => own.Result.Statistics).Select(statistic => statistic.Name).Distinct()];
        string[] shown = responses.Length > 0 || goal is not null ? [.. responses.Prepend(goal?.Expression).OfType<string>().Distinct()] : statistics;
        double confidence = all[0].Result.Confidence;
        Estimate MeanOf(string response, RunResult result) => Intervals.Mean(
            !statistics.Contains(response) ? new Formula(response).Observations(result) : result.Statistics.Any(statistic => statistic.Name == response) ? new Formula($"`{response}`").Observations(result) : [], confidence);

        Section means = new(
            "responses",
            "",
            [("statistic", "Statistic"), ("scenario", "Scenario"), ("replications", "Replications"), ("mean", "Mean"), ("halfWidth", TableFormat.PlusMinus(confidence))],
            [.. shown.SelectMany(_ => all, (response, own) => (response, own, Estimate: MeanOf(response, own.Result)))
                .Select(row => new object?[] { row.response, row.own.Scenario.Name, row.own.Result.Replications, row.Estimate.Mean, row.Estimate.HalfWidth })]);
        Section differences = new(
            "comparisons",
            Invariant($"Paired differences. For each statistic, all the intervals hold together with {confidence * 100:0.###}% confidence."),
            [("statistic", "Statistic"), ("scenario", "Scenario"), ("baseline", "Minus"), ("difference", "Difference"), ("halfWidth", "+/-"), ("significant", "Differs")],
            [.. shown.SelectMany(response => comparison.Differences(response, allPairs), (response, pair) =>
                new object?[] { response, pair.Scenario.Name, pair.Baseline.Name, pair.Estimate.Mean, pair.Estimate.HalfWidth, pair.Estimate.DiffersFromZero })]);
        Choice? best = comparison.Best;
        return new Document(null)
        {
            Summary =
            [
                Heading(all, "scenario") + ", on common random numbers",
                .. best is null ? [] : new[] { Invariant($"Best: {best.Scenario}. With {confidence * 100:0.###}% confidence it is the best, or within {best.Indifference:G4} of that."), Confirmed(best, goal!) },
            ],
            Facts = FactsOf(all[0].Result, best, goal),
            Scenarios = all,
            Sections = [means, .. differences.Rows.Count > 0 ? [differences] : Array.Empty<Section>()],
            Warnings = [.. comparison.Warnings, .. WarningsOf(all)],
        };
    }

    public static Document Of(Optimum optimum, Goal goal)
    {
        Dictionary<string, object?> facts = FactsOf(null, optimum.Best, goal);
        (facts["points"], facts["searchReplications"]) = (optimum.Points, optimum.Replications);
        return new Document(optimum.Best.Result)
        {
            Summary = [Invariant($"Best of {optimum.Points:N0} points, in {optimum.Replications:N0} replications: {optimum.Best.Scenario}"), Confirmed(optimum.Best, goal)],
            Facts = facts,
            Sections = optimum.Surface is { } last ? [.. SectionsOf(last)] : [],
            Warnings = [.. optimum.Warnings, .. optimum.Best.Result.Warnings],
        };
    }

    public static Document Of(Experiment experiment, string response)
    {
        Dictionary<string, object?> facts = FactsOf(experiment.Points[0].Result, null, null);
        facts.Remove("seed");
        (facts["response"], facts["rSquared"], facts["adjustedRSquared"]) = (response, experiment.Surface.Fit.RSquared, experiment.Surface.Fit.AdjustedRSquared);
        return new Document(null)
        {
            Summary = [Heading(experiment.Points, "point") + ", each on random numbers of its own", $"Response: {response}"],
            Facts = facts,
            Scenarios = experiment.Points,
            Sections = [.. SectionsOf(experiment)],
            Warnings = [.. experiment.Warnings, .. WarningsOf(experiment.Points)],
        };
    }

    private static IEnumerable<Section> SectionsOf(Experiment experiment)
    {
        Regression fit = experiment.Surface.Fit;
        string plusMinus = TableFormat.PlusMinus(fit.Coefficients[0].Confidence);
        yield return new("responses", "", [("scenario", "Point"), ("mean", "Mean"), ("halfWidth", plusMinus)],
            [.. experiment.Points.Zip(experiment.Responses, (point, mean) => new object?[] { point.Scenario.Name, mean.Mean, mean.HalfWidth })]);
        yield return new(
            "coefficients",
            "Regression, with -1 and 1 standing for the ends of " + string.Join(", ", experiment.Factors.Select(factor => Invariant($"{factor.Parameter}={factor.Low}..{factor.High}"))) + ". An effect is twice its coefficient.",
            [("term", "Term"), ("coefficient", "Coefficient"), ("halfWidth", plusMinus), ("standardError", "Standard error"), ("p", "p")],
            [.. fit.Terms.Zip(fit.Coefficients, (term, value) => new object?[] { term, value.Mean, value.HalfWidth, value.StandardError, value.PValue })]);
        yield return new(
            "anova",
            Invariant($"Analysis of variance. R squared is {fit.RSquared:F4}, and {fit.AdjustedRSquared:F4} when adjusted."),
            [("source", "Source"), ("sumOfSquares", "Sum of squares"), ("df", "df"), ("meanSquare", "Mean square"), ("f", "F"), ("p", "p")],
            [.. fit.Anova.Select(row => new object?[] { row.Source, row.SumOfSquares, row.Degrees, row.MeanSquare, row.F, row.PValue })]);
    }

    private static string Heading(IReadOnlyList<ScenarioResult> all, string noun) => Invariant($"{all[0].Result.Model}: {TableFormat.Plural(all.Count, noun)}")
        + (all[0].Result.Until is { } until ? Invariant($", until {until}") : "") + (all[0].Result.Warmup > 0 ? Invariant($", warm-up {all[0].Result.Warmup}") : "")
        + $", {TableFormat.Plural(all.Sum(own => own.Result.Events), "event")}";

    private static string Confirmed(Choice best, Goal goal) => $"In {TableFormat.Plural(best.Result.Replications, "fresh replication")}, {goal.Expression} = {best.Objective}";

    private static Dictionary<string, object?> FactsOf(RunResult? typical, Choice? best, Goal? goal)
    {
        Dictionary<string, object?> facts = typical is null ? [] : new() { ["model"] = typical.Model, ["seed"] = typical.Seed, ["until"] = typical.Until, ["warmup"] = typical.Warmup, ["confidence"] = typical.Confidence };
        if (best is not null)
        {
            facts["best"] = new Dictionary<string, object?>
            {
                ["name"] = best.Scenario.Name,
                ["parameters"] = best.Result.Parameters,
                ["goal"] = goal!.ToString(),
                ["mean"] = best.Objective.Mean,
                ["halfWidth"] = best.Objective.HalfWidth,
                ["replications"] = best.Result.Replications,
                ["indifference"] = best.Indifference,
            };
        }

        return facts;
    }

    // Of many scenarios, a few stand for the rest.
    private static IEnumerable<string> WarningsOf(IReadOnlyList<ScenarioResult> all)
    {
        string[] warnings = [.. all.SelectMany(own => own.Result.Warnings, (own, warning) => $"{own.Scenario}: {warning}")];
        return warnings.Length <= 6 ? warnings : warnings.Take(5).Append(Invariant($"There are {warnings.Length - 5} more such warnings. --format json lists each scenario's."));
    }
}
