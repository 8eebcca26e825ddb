using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>
/// The arguments that each distribution accepts. Every test fails on NaN, and folds away when the
/// arguments are constants. The site comes by reference so that it is read only on a fault.
/// </summary>
internal static class DrawChecks
{
    public const double MaxPoissonMean = 2e9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Exp(double mean, in int site)
    {
        if (!IsSize(mean))
        {
            throw DrawFaults.Exp(mean, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Uniform(double min, double max, in int site)
    {
        if (!IsSize(max - min))
        {
            throw DrawFaults.Uniform(min, max, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Triangular(double min, double mode, double max, in int site)
    {
        if (!(min <= mode && mode <= max && max - min <= double.MaxValue))
        {
            throw DrawFaults.Triangular(min, mode, max, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Normal(double mean, double sd, in int site)
    {
        if (!(Math.Abs(mean) <= double.MaxValue && IsSize(sd)))
        {
            throw DrawFaults.Normal(mean, sd, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Lognormal(double mean, double sd, in int site)
    {
        if (!(IsSize(mean) && IsSize(sd) && (mean > 0 || sd == 0)))
        {
            throw DrawFaults.Lognormal(mean, sd, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Erlang(int phases, double phaseMean, in int site)
    {
        if (!(phases >= 0 && IsSize(phaseMean)))
        {
            throw DrawFaults.Erlang(phases, phaseMean, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Gamma(double shape, double scale, in int site)
    {
        if (!(IsSize(shape) && IsSize(scale)))
        {
            throw DrawFaults.Gamma(shape, scale, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Beta(double alpha, double beta, in int site)
    {
        if (!(IsPositive(alpha) && IsPositive(beta)))
        {
            throw DrawFaults.Beta(alpha, beta, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Weibull(double shape, double scale, in int site)
    {
        if (!(IsPositive(shape) && IsSize(scale)))
        {
            throw DrawFaults.Weibull(shape, scale, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poisson(double mean, in int site)
    {
        if (!(mean >= 0 && mean <= MaxPoissonMean))
        {
            throw DrawFaults.Poisson(mean, site);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Bernoulli(double probability, in int site)
    {
        if (!(probability >= 0 && probability <= 1))
        {
            throw DrawFaults.Bernoulli(probability, site);
        }
    }

    /// <summary>Checks weights and adds them up.</summary>
    public static double TotalOf(ReadOnlySpan<double> weights, int site)
    {
        double total = 0;
        foreach (double weight in weights)
        {
            total += weight >= 0 ? weight : double.NaN;
        }

        return IsPositive(total) ? total : throw DrawFaults.Weights(weights, site);
    }

    public static void Values(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, int site)
    {
        bool valid = values.Length == weights.Length;
        foreach (double value in values)
        {
            valid &= double.IsFinite(value);
        }

        if (!valid)
        {
            throw DrawFaults.Values(values, weights, site);
        }
    }

    // One comparison: only the bits of a finite number without a sign are below those of infinity.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSize(double value) => BitConverter.DoubleToUInt64Bits(value) < 0x7FF0_0000_0000_0000 || value == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPositive(double value) => value > 0 && value <= double.MaxValue;
}
