using Compiled.Simulation.Analysis;

namespace Compiled.Simulation;

/// <summary>The response-surface method: follow fitted planes uphill until they cease to fit, and then solve a quadratic surface.</summary>
internal sealed class SurfaceSearch(Laboratory laboratory, Box box, Objective objective)
{
    private const int MostMoves = 12;
    private const int MostSteps = 16;

    private readonly DesignRunner runner = new(laboratory, objective.Formula);

    public Optimum Run()
    {
        _ = objective.Goal.Constraints.Count == 0 ? 0 : throw new UsageException("A response-surface search takes no constraints. Use the default search.");
        Box local = Around(box.At(new double[box.Count]));
        List<(double[] Point, ScenarioResult Run)> runs = Corners(local);
        for (int move = 0; move < MostMoves && runner.Fit(local, runs, SurfaceOrder.Plane).Surface is var surface && !(surface.Fit.LackOfFit?.PValue < 0.05) && Climb(local, surface) is { } better; move++)
        {
            runs = Corners(local = Around(better));
        }

        // If the best of the surface lies on an edge that is not the box's, the design moves there.
        for (int move = 0; ; move++)
        {
            runs.AddRange(runner.Run(local, Designs.CentralComposite(box.Count, 0, alpha: 1).Skip(1 << box.Count).Select(local.At)));
            Experiment last = runner.Fit(local, runs, SurfaceOrder.Quadratic);
            double[] best = local.At(BestInside(last.Surface));
            if (move == MostMoves || !local.Factors.Where((factor, i) => (best[i] == factor.Low && factor.Low > box.Factors[i].Low) || (best[i] == factor.High && factor.High < box.Factors[i].High)).Any())
            {
                Choice choice = objective.Confirm(box.ScenarioAt(best), 4 * laboratory.ReplicationsOr(5));
                return new Optimum(choice, runner.Points, runner.Replications, [.. last.Warnings.Union(laboratory.Warnings)]) { Surface = last };
            }

            runs = Corners(local = Around(best));
        }
    }

    private List<(double[], ScenarioResult)> Corners(Box local) => runner.Run(local, DesignRunner.Plan(DesignKind.Factorial, local, null, 0).Points.Select(local.At));

    // A quarter of each range, and at least three levels, moved inside the box.
    private Box Around(double[] centre) => new(
        box.Factors.Select((factor, i) =>
        {
            double width = factor.High - factor.Low;
            double half = Math.Min(width / 2, factor.Step is { } step ? step * Math.Max(1, Math.Round(width / 8 / step)) : width / 8);
            double middle = Math.Min(Math.Max(centre[i], factor.Low + half), factor.High - half);
            return factor with { Low = factor.Snap(middle - half), High = factor.Snap(middle + half) };
        }),
        laboratory.Info);

    // The best point along the plane's slope, or null if none beats the centre.
    private double[]? Climb(Box local, ResponseSurface plane)
    {
        (double[]? best, double least) = (null, objective.Goal.Sign * plane.At(new double[box.Count]));
        for (int step = 2; step <= MostSteps; step++)
        {
            double[] coded = plane.AlongAscent(-objective.Goal.Sign * step);
            double[] point = [.. local.Factors.Select((factor, i) => box.Factors[i].Snap(factor.Low + ((coded[i] + 1) / 2 * (factor.High - factor.Low))))];
            double cost = point.SequenceEqual(best ?? local.At(new double[box.Count])) ? least : objective.Goal.Sign * runner.Observations(runner.Run(box, [point])[0].Run).Average();
            if (cost >= least)
            {
                break;
            }

            (best, least) = (point, cost);
        }

        return best;
    }

    // A descent along the axes from the centre and the corners, which ends at the stationary point if that is of the right kind and inside.
    private double[] BestInside(ResponseSurface surface)
    {
        double Cost(double[] point) => objective.Goal.Sign * surface.At(point);
        double[] Descend(double[] point)
        {
            for (int turn = 0; turn < 200 * point.Length; turn++)
            {
                int axis = turn % point.Length;
                double CostAt(double level) => Cost([.. point[..axis], level, .. point[(axis + 1)..]]);
                double bend = CostAt(1) + CostAt(-1) - (2 * CostAt(0));
                point[axis] = new[] { -1, 1, bend > 0 ? Math.Clamp((CostAt(-1) - CostAt(1)) / (2 * bend), -1, 1) : 0 }.MinBy(CostAt);
            }

            return point;
        }

        return Designs.Factorial(box.Count, 1).OrderBy(Cost).Take(8).Select(Descend).MinBy(Cost)!;
    }
}
