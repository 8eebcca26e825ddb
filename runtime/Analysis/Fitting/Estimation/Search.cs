namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Finds the best of a positive quantity whose order of magnitude is unknown.</summary>
internal static class Search
{
    private const int GridSteps = 8;
    private const int Refinements = 20;
    private const double Golden = 0.6180339887498949;

    /// <summary>A grid first, since a profile likelihood can have a second peak at an end, and then golden sections.</summary>
    public static (double At, double Score) Maximum(double low, double high, Func<double, double> score)
    {
        (double At, double Score) best = (high, double.NegativeInfinity);
        double ratio = Math.Max(1, high / low);
        double Try(double place)
        {
            double at = high / Math.Pow(ratio, place);
            double result = score(at);
            best = result > best.Score ? (at, result) : best;
            return result;
        }

        int peak = Enumerable.Range(0, GridSteps + 1).MaxBy(i => Try((double)i / GridSteps));
        (double from, double to) = (Math.Max(0, peak - 1.0) / GridSteps, Math.Min(GridSteps, peak + 1.0) / GridSteps);
        (double left, double right) = (Try(to - (Golden * (to - from))), Try(from + (Golden * (to - from))));
        for (int i = 0; i < Refinements; i++)
        {
            if (left > right)
            {
                to = from + (Golden * (to - from));
                (left, right) = (Try(to - (Golden * (to - from))), left);
            }
            else
            {
                from = to - (Golden * (to - from));
                (left, right) = (right, Try(from + (Golden * (to - from))));
            }
        }

        return best;
    }
}
