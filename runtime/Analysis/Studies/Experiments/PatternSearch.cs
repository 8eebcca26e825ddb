using Compiled.Simulation.Analysis;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>
/// Finds the best point of a box. All points share their random numbers, so for a given number of replications the goal is a fixed function. That is
/// searched from the best of some scattered points, and then again near the winner with four and sixteen times the replications.
/// </summary>
internal sealed class PatternSearch(Laboratory laboratory, Box box, Objective objective)
{
    private const int SmallLattice = 128;
    private const int Starts = 3;
    private const int MostPoints = 5000;
    private const int MostWithDiagonals = 4;

    // For each round: the first step and the last, as shares of a range.
    private static readonly (double First, double Last)[] Steps = [(1 / 4.0, 1 / 64.0), (1 / 32.0, 1 / 256.0), (1 / 128.0, 1 / 512.0)];

    private readonly Dictionary<Case, double[]> visited = [];

    public Optimum Run()
    {
        int replications = laboratory.ReplicationsOr(10);
        double[][] leaders = [.. Ranked(Scattered(), replications).Take(Starts).Select(pair => pair.Point)];
        (double[] Point, Score Score) best = (leaders[0], default);
        foreach ((double first, double last) in Steps)
        {
            best = Ranked([.. Ranked(leaders, replications).Take(first == Steps[0].First ? Starts : 1).Select(start => Descend(start, first, last, replications))], replications)[0];
            leaders = [.. Ranked([.. visited.Where(pair => pair.Key.Asked >= replications).Select(pair => pair.Value), best.Point], replications).Take(2 * Starts).Select(pair => pair.Point)];
            replications = last == Steps[^1].Last ? replications : Math.Max(replications, Math.Min(4 * replications, laboratory.MaxReplications));
        }

        _ = best.Score.Violation < 1e100 ? 0 : throw new UsageException("No point that was tried has a defined goal and meets the constraints on its parameters.");
        laboratory.Warnings.AddRange(best.Score.Violation > 0 ? ["No point that was tried meets the constraints. The winner is the one that comes nearest."] : []);
        laboratory.Warnings.AddRange(visited.Count >= MostPoints ? [Invariant($"The search has stopped at {MostPoints} points, before it had settled.")] : []);
        laboratory.Warnings.AddRange(box.Factors.Where((factor, i) => factor.Levels > 2 && Math.Abs(factor.Code(best.Point[i])) == 1)
            .Select(factor => $"The best {factor.Parameter} is at the end of its range. A better one may lie beyond."));
        return new Optimum(objective.Confirm(box.ScenarioAt(best.Point), replications), visited.Keys.Count(own => own.Asked > 0), visited.Keys.Sum(own => (long)own.Asked), laboratory.Warnings);
    }

    private double[][] Scattered() => box.Factors.Aggregate(1.0, (size, factor) => size * factor.Levels) <= SmallLattice
        ? box.Factors.Aggregate(new[] { Array.Empty<double>() }, (points, factor) =>
            [.. points.SelectMany(_ => Enumerable.Range(0, (int)factor.Levels), (point, level) => (double[])[.. point, factor.Snap(factor.Low + (level * factor.Step!.Value))])])
        : [.. Designs.LatinHypercube(box.Count, 10 * (box.Count + 1), laboratory.Options.Seed).Append(new double[box.Count]).Select(box.At)];

    private (double[] Point, Score Score)[] Ranked(double[][] points, int replications)
    {
        Case[] cases = [.. points.Select(Visit).Distinct()];
        return [.. cases.Zip(objective.Judge(cases, replications), (own, score) => (visited[own], score)).OrderBy(pair => pair.score.Order)];
    }

    private Case Visit(double[] point)
    {
        Case own = laboratory.CaseOf(box.ScenarioAt(point));
        visited[own] = point;
        return own;
    }

    private double[] Descend((double[] Point, Score Score) best, double share, double last, int replications)
    {
        while (share >= last && visited.Count < MostPoints)
        {
            (double[] Point, Score Score) next = Ranked([.. Directions().Select(direction => Moved(best.Point, direction, share))], replications)[0];
            (best, share) = next.Score.Beats(best.Score) ? (next, share) : (best, share / 2);
        }

        return best.Point;
    }

    // Diagonal moves follow a valley or a constraint, where no single factor can improve.
    private IEnumerable<double[]> Directions()
    {
        double[] Of(int i, int a, int j, int b) => [.. Enumerable.Range(0, box.Count).Select(axis => axis == i ? a : axis == j ? b : 0.0)];
        int[] signs = [-1, 1];
        IEnumerable<int> axes = Enumerable.Range(0, box.Count);
        return axes.SelectMany(_ => signs, (i, a) => Of(i, a, -1, 0)).Concat(
            from i in axes
            from j in axes.Skip(i + 1)
            from a in signs
            from b in signs
            where box.Count <= MostWithDiagonals || (a != b && objective.Goal.Constraints.Count > 0)
            select Of(i, a, j, b));
    }

    private double[] Moved(double[] point, double[] direction, double share) =>
        [.. box.Factors.Select((factor, i) => factor.Snap(point[i] + (direction[i] * Math.Max(factor.Step ?? 0, share * (factor.High - factor.Low)))))];
}
