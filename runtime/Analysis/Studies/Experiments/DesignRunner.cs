using Compiled.Simulation.Analysis;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Runs designs, and fits surfaces to them.</summary>
internal sealed class DesignRunner(Laboratory laboratory, Formula response)
{
    private readonly int replications = laboratory.ReplicationsOr(5);
    private int runs;

    public int Points => runs;

    public long Replications => (long)runs * replications;

    public static (double[][] Points, SurfaceOrder Order) Plan(DesignKind kind, Box box, int? points, long seed)
    {
        int count = points ?? (10 * box.Count);
        return kind switch
        {
            _ when box.Count > 12 && kind != DesignKind.LatinHypercube => throw new UsageException("A design with every corner takes at most 12 factors. Use a Latin hypercube."),
            DesignKind.Factorial => (Designs.Factorial(box.Count, box.Factors.All(factor => factor.Levels > 2) ? 1 : 0), SurfaceOrder.Interactions),
            DesignKind.CentralComposite => (Designs.CentralComposite(box.Count, centres: 1, alpha: 1), SurfaceOrder.Quadratic),
            _ when count <= box.Count => throw new UsageException(Invariant($"{box.Count} factors need at least {box.Count + 1} points.")),
            _ => (Designs.LatinHypercube(box.Count, count, seed), count > (box.Count + 1) * (box.Count + 2) / 2 ? SurfaceOrder.Quadratic : SurfaceOrder.Plane),
        };
    }

    /// <summary>Runs points, each under a new seed.</summary>
    public List<(double[] Point, ScenarioResult Run)> Run(Box box, IEnumerable<double[]> points)
    {
        (double[] Point, Case Case)[] cases = [.. points.Select(point => (point, laboratory.CaseOf(box.ScenarioAt(point), laboratory.SeedFor(Invariant($"point {runs++}")))))];
        laboratory.Ensure(cases.Select(pair => pair.Case), replications);
        return [.. cases.Select(pair => (pair.Point, new ScenarioResult(pair.Case.Scenario, pair.Case.Result(replications))))];
    }

    public double[] Observations(ScenarioResult run) => response.Observations(run.Result) is var values && Array.TrueForAll(values, double.IsFinite) ? values
        : throw new UsageException($"'{response.Text}' is undefined in a replication at {run.Scenario}. Make the run longer, or the range narrower.");

    public Experiment Fit(Box box, List<(double[] Point, ScenarioResult Run)> runs, SurfaceOrder order)
    {
        double[][] values = [.. runs.Select(pair => Observations(pair.Run))];
        double confidence = laboratory.Options.Confidence;
        try
        {
            var surface = new ResponseSurface(box.Names, [.. runs.SelectMany((pair, i) => values[i].Select(_ => box.Code(pair.Point)))], [.. values.SelectMany(own => own)], order, confidence);
            string[] misfit = surface.Fit.LackOfFit is { PValue: < 0.05 } lack ? [Invariant($"The surface does not fit (p = {lack.PValue:G2}): the response is more curved than its terms allow.")] : [];
            return new Experiment(box.Factors, [.. runs.Select(pair => pair.Run)], [.. values.Select(own => Intervals.Mean(own, confidence))], surface, [.. laboratory.Warnings, .. misfit]);
        }
        catch (ArgumentException fault)
        {
            throw new UsageException($"The design cannot be fitted. {fault.Message.Split(" (Parameter")[0]}");
        }
    }
}
