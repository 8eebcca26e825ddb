using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>The Fourier series of a stitched quantile function, which gives the exact autocorrelations of a TES process (Jagerman and Melamed, 1992).</summary>
internal sealed class TesSpectrum
{
    // Each frequency's share of the variance, and what takes its place at the odd lags of an alternating process.
    private readonly double[] shares;
    private readonly double[] mirrored;

    public TesSpectrum(Func<double, double> quantile, double stitch, int points, int terms)
    {
        double[] values = [.. Enumerable.Range(0, points).Select(i => (i + 0.5) / points).Select(w => quantile(w <= stitch ? w / stitch : (1 - w) / (1 - stitch)))];
        double mean = values.Average();
        double variance = Math.Max(double.Epsilon, values.Average(value => (value - mean) * (value - mean)));
        Complex[] series = [.. values.Select(value => new Complex(value - mean, 0))];
        Fourier.Forward(series, FourierOptions.NoScaling);

        // The samples lie half a step from where the transform takes them to be.
        Complex[] coefficients = [.. Enumerable.Range(1, terms).Select(v => series[v] * Complex.FromPolarCoordinates(1.0 / points, -Math.PI * v / points))];
        shares = Array.ConvertAll(coefficients, d => 2 * d.Magnitude * d.Magnitude / variance);
        mirrored = Array.ConvertAll(coefficients, d => 2 * (d * d).Real / variance);
    }

    /// <summary>From lag 1, for steps that are uniform with this width and this mean.</summary>
    public double[] Autocorrelations(double width, double drift, bool alternates, int lags)
    {
        double[] result = new double[lags];
        for (int v = 1; v <= shares.Length; v++)
        {
            double angle = Math.PI * v * width;
            var step = Complex.FromPolarCoordinates(Math.Sin(angle) / angle, Math.Tau * v * drift);
            Complex power = step;
            for (int i = 0; i < lags && (Math.Abs(power.Real) + Math.Abs(power.Imaginary)) * shares[v - 1] > 1e-9; i++, power *= step)
            {
                result[i] += power.Real * (alternates && i % 2 == 0 ? mirrored : shares)[v - 1];
            }
        }

        return result;
    }
}
