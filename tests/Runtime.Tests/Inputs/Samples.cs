using Compiled.Simulation.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Tests.Inputs;

internal static class Samples
{
    /// <summary>Makes an input within a run, and draws from it.</summary>
    public static double[] Of(Func<Func<double>> make, int count, Pairing pairing = Pairing.None)
    {
        using var run = new ManualRun(pairing: pairing);
        Func<double> next = make();
        double[] sample = new double[count];
        for (int i = 0; i < count; i++)
        {
            sample[i] = next();
        }

        return sample;
    }

    /// <summary>The mean and the variance of independent values lie within four standard errors.</summary>
    public static void HaveMoments(double[] sample, double mean, double variance)
    {
        (double sum, double squares, double fourths) = (0, 0, 0);
        foreach (double x in sample)
        {
            double square = (x - mean) * (x - mean);
            (sum, squares, fourths) = (sum + x, squares + square, fourths + ((square - variance) * (square - variance)));
        }

        Assert.Equal(mean, sum / sample.Length, 4 * Math.Sqrt(variance / sample.Length));
        Assert.Equal(variance, squares / sample.Length, 4 * Math.Sqrt(fourths) / sample.Length);
    }

    /// <summary>The mean of independent figures lies within four standard errors.</summary>
    public static void Estimate(IEnumerable<double> figures, double exact)
    {
        double[] all = [.. figures];
        Assert.Equal(exact, all.Mean(), 4 * all.StandardDeviation() / Math.Sqrt(all.Length));
    }

    public static double Autocorrelation(double[] series, int lag, double mean, double variance)
    {
        double sum = 0;
        for (int i = lag; i < series.Length; i++)
        {
            sum += (series[i] - mean) * (series[i - lag] - mean);
        }

        return sum / (series.Length - lag) / variance;
    }
}
