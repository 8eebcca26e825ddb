using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Analysis;

/// <summary>Confidence intervals from independent values, such as one per replication. Values that are NaN are left out.</summary>
public static class Intervals
{
    /// <summary>For the mean, by Student's t.</summary>
    public static Estimate Mean(IEnumerable<double> values, double confidence = 0.95)
    {
        (double mean, double variance, int count) = Moments(values, confidence);
        return new Estimate(mean, Math.Sqrt(variance / count), count - 1, confidence);
    }

    /// <summary>For the standard deviation of normal values.</summary>
    public static (double Low, double High) StandardDeviation(IEnumerable<double> values, double confidence = 0.95)
    {
        (_, double variance, int count) = Moments(values, confidence);
        double At(double p) => count < 2 ? double.NaN : Math.Sqrt((count - 1) * variance / ChiSquared.InvCDF(count - 1, p));
        return (At((1 + confidence) / 2), At((1 - confidence) / 2));
    }

    /// <summary>For a quantile, from the order of the values and whatever their distribution. An end is infinite if they are too few.</summary>
    public static (double Value, double Low, double High) Quantile(IEnumerable<double> values, double p, double confidence = 0.95)
    {
        double[] sorted = [.. values.Where(value => !double.IsNaN(value)).Order()];
        int Rank(double level)
        {
            (int low, int high) = (0, sorted.Length);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = Binomial.CDF(p, sorted.Length, middle) < level ? (middle + 1, high) : (low, middle);
            }

            return low;
        }

        (int below, int above) = (Rank((1 - Checked(confidence)) / 2) - 1, Rank((1 + confidence) / 2));
        return (SortedArrayStatistics.QuantileCustom(sorted, p, QuantileDefinition.R7), below < 0 ? double.NegativeInfinity : sorted[below], above < sorted.Length ? sorted[above] : double.PositiveInfinity);
    }

    /// <summary>For the mean of first minus second, value by value. This is the one for runs that share their random numbers.</summary>
    public static Estimate Paired(IEnumerable<double> first, IEnumerable<double> second, double confidence = 0.95) => Mean(first.Zip(second, (a, b) => a - b), confidence);

    /// <summary>For the difference of the means of two independent samples, by Welch's method.</summary>
    public static Estimate Welch(IEnumerable<double> first, IEnumerable<double> second, double confidence = 0.95)
    {
        (Estimate a, Estimate b) = (Mean(first, confidence), Mean(second, confidence));
        (double ofA, double ofB) = (a.StandardError * a.StandardError, b.StandardError * b.StandardError);
        return new Estimate(a.Mean - b.Mean, Math.Sqrt(ofA + ofB), Math.Pow(ofA + ofB, 2) / ((ofA * ofA / a.Degrees) + (ofB * ofB / b.Degrees)), confidence);
    }

    /// <summary>The same, if their variances are equal.</summary>
    public static Estimate Pooled(IEnumerable<double> first, IEnumerable<double> second, double confidence = 0.95)
    {
        ((double meanA, double varianceA, int a), (double meanB, double varianceB, int b)) = (Moments(first, confidence), Moments(second, confidence));
        return new Estimate(meanA - meanB, Math.Sqrt((((a - 1) * varianceA) + ((b - 1) * varianceB)) / (a + b - 2) * ((1.0 / a) + (1.0 / b))), a + b - 2, confidence);
    }

    /// <summary>For the first variance over the second, of two independent normal samples.</summary>
    public static (double Value, double Low, double High) VarianceRatio(IEnumerable<double> first, IEnumerable<double> second, double confidence = 0.95)
    {
        ((_, double varianceA, int a), (_, double varianceB, int b)) = (Moments(first, confidence), Moments(second, confidence));
        double ratio = varianceA / varianceB;
        return (ratio, ratio / Tails.FisherCritical((1 - confidence) / 2, a - 1, b - 1), ratio / Tails.FisherCritical((1 + confidence) / 2, a - 1, b - 1));
    }

    /// <summary>The least number of replications, in all, that gives a half-width if their standard deviation is that of a pilot.</summary>
    public static long ReplicationsNeeded(double standardDeviation, double halfWidth, double confidence = 0.95)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(halfWidth);
        long count = (long)Math.Clamp(Math.Pow(Normal.InvCDF(0, 1, (1 + Checked(confidence)) / 2) * standardDeviation / halfWidth, 2), 2, 1e15);
        while (count < 1e15 && Tails.StudentCritical(confidence, count - 1) * standardDeviation / Math.Sqrt(count) > halfWidth)
        {
            count++;
        }

        return count;
    }

    /// <summary>How far a run is from Little's law, as a share of the mean number inside. A steady gap points to entities that are lost or trapped.</summary>
    /// <param name="meanNumber">The time average of the number inside a boundary.</param>
    /// <param name="throughput">How many leave it per unit of time.</param>
    /// <param name="meanTime">Their mean time inside.</param>
    public static double LittleGap(double meanNumber, double throughput, double meanTime) => (meanNumber - (throughput * meanTime)) / meanNumber;

    private static double Checked(double confidence) =>
        confidence is > 0 and < 1 ? confidence : throw new ArgumentOutOfRangeException(nameof(confidence), confidence, "A confidence lies between 0 and 1, such as 0.95.");

    private static (double Mean, double Variance, int Count) Moments(IEnumerable<double> values, double confidence)
    {
        _ = Checked(confidence);
        double[] defined = [.. values.Where(value => !double.IsNaN(value))];
        bool areEqual = defined.Length > 1 && Array.TrueForAll(defined, value => value == defined[0]);
        return (ArrayStatistics.Mean(defined), areEqual ? 0 : ArrayStatistics.Variance(defined), defined.Length);
    }
}
