namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Searches for the TES process with the least squared gap to some autocorrelations.</summary>
internal static class TesSearch
{
    private const double Narrowest = 0.002;

    // A stitch of s and one of 1 - s give the same autocorrelations, and so do a drift and its opposite.
    private static readonly double[] Stitches = [1, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5];
    private static readonly double[] Widths = [1, 0.8, 0.65, 0.5, 0.4, 0.3, 0.2, 0.14, 0.1, 0.06, 0.03, 0.01];

    public static Result Best(Func<double, double> quantile, double[] target)
    {
        List<Result> found = [];
        foreach (double stitch in Stitches)
        {
            var spectrum = new TesSpectrum(quantile, stitch, points: 4096, terms: 200);
            foreach (bool alternates in (bool[])[false, true])
            {
                Result Try(double width, double drift)
                {
                    double[] fitted = spectrum.Autocorrelations(width, drift, alternates, target.Length);
                    return new Result(width, drift, stitch, alternates, fitted, fitted.Zip(target, (a, b) => (a - b) * (a - b)).Sum());
                }

                found.Add(Refine(Widths.Select(width => Try(width, 0)).MinBy(result => result.Error)!, Try, drifts: false));
                found.Add(Refine(Widths.SelectMany(width => Enumerable.Range(1, 50).Select(i => Try(width, i / 100.0))).MinBy(result => result.Error)!, Try, drifts: true));
            }
        }

        // Many settings match about equally well. A drift makes the values cycle, so it has to earn its place.
        return found.MinBy(result => result.Error * (result.Drift == 0 ? 1 : 2) * (result.Alternates ? 1.05 : 1))!;
    }

    private static Result Refine(Result best, Func<double, double, Result> attempt, bool drifts)
    {
        (int Width, int Drift)[] moves = drifts ? [(1, 0), (-1, 0), (0, 1), (0, -1)] : [(1, 0), (-1, 0)];
        for (double step = 0.016; step > 0.0002;)
        {
            Result next = moves.Select(move => attempt(Math.Clamp(best.Width + (2 * step * move.Width), Narrowest, 1), Math.Clamp(best.Drift + (step * move.Drift), 0, 0.5))).MinBy(result => result.Error)!;
            (best, step) = next.Error < best.Error ? (next, step) : (best, step / 2);
        }

        return best;
    }

    public sealed record Result(double Width, double Drift, double Stitch, bool Alternates, double[] Autocorrelations, double Error);
}
