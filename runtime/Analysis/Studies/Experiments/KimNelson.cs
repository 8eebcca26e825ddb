using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Kim and Nelson's fully sequential selection of the best (ACM TOMACS 11, 2001), with common random numbers.</summary>
internal static class KimNelson
{
    /// <summary>The winner, the indifference zone, and how many replications each case has counted with.</summary>
    public static (int Best, double Indifference, int[] Used) Select(Laboratory laboratory, IReadOnlyList<Case> cases, Objective objective, double? indifference)
    {
        (int unit, int first) = (laboratory.Unit, laboratory.ReplicationsOr(10));
        Score[] scores = objective.Judge(cases, first);
        int[] used = [.. cases.Select(own => objective.PriorViolation(own) == 0 ? first : 0)];
        List<int> alive = [.. Enumerable.Range(0, cases.Count).Where(i => scores[i].Violation == 0)];
        _ = alive.Count > 0 ? 0 : throw new UsageException("No scenario has a defined goal and meets the constraints.");
        double delta = indifference ?? 0.01 * alive.Select(i => Math.Abs(scores[i].Cost)).Where(size => size > 0).DefaultIfEmpty(1).Min();
        _ = delta is > 0 and <= double.MaxValue ? 0 : throw new UsageException("The indifference must be positive.");
        Dictionary<int, double[]> Costs(int count) => alive.ToDictionary(i => i, i => Array.ConvertAll(objective.Formula.Observations(cases[i].Result(count)), value => objective.Goal.Sign * value));

        Dictionary<int, double[]> costs = Costs(first);
        int stage = first / unit;
        double hSquared = (stage - 1) * (Math.Pow(2 * (1 - laboratory.Options.Confidence) / Math.Max(1, alive.Count - 1), -2.0 / (stage - 1)) - 1);
        Dictionary<int, Dictionary<int, double>> reach = alive.ToDictionary(i => i, i => alive.ToDictionary(j => j, j => hSquared * costs[i].Zip(costs[j], (a, b) => a - b).Variance() / (2 * delta)));
        Dictionary<int, double> sums = alive.ToDictionary(i => i, i => costs[i].Sum());
        while (true)
        {
            // The sums may differ by an allowance that shrinks with each stage. When all allowances are used up, only ties are left.
            double Allowance(int i, int j) => Math.Max(0, reach[i][j] - (delta * stage / 2));
            alive = alive.FindAll(i => alive.TrueForAll(j => sums[i] - sums[j] <= Allowance(i, j)));
            if (alive.TrueForAll(i => alive.TrueForAll(j => Allowance(i, j) == 0)))
            {
                break;
            }

            if (stage * unit >= laboratory.MaxReplications)
            {
                laboratory.Warnings.Add(Invariant($"{alive.Count} scenarios are still in the running after {stage * unit} replications, so the choice has no guarantee. Raise --indifference or --max-replications."));
                break;
            }

            if (stage == costs[alive[0]].Length)
            {
                int count = Math.Min(laboratory.MaxReplications, (stage + Math.Max(8, stage / 4)) * unit);
                laboratory.Ensure(alive.Select(i => cases[i]), count);
                costs = Costs(count);
            }

            alive.ForEach(i => (sums[i], used[i]) = (sums[i] + (double.IsNaN(costs[i][stage]) ? throw Undefined(cases[i], objective) : costs[i][stage]), (stage + 1) * unit));
            stage++;
        }

        return (alive.MinBy(i => sums[i]), delta, used);
    }

    private static UsageException Undefined(Case own, Objective objective) => new($"'{objective.Formula.Text}' is undefined in a replication of '{own.Scenario}'. Make the run longer.");
}
