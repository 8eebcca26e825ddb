namespace Compiled.Simulation.CompilerServices;

/// <summary>The law behind a <see cref="Distribution"/>, apart from its stream.</summary>
internal abstract class Shape(double mean, double variance)
{
    public double Mean => mean;

    public double Variance => variance;

    public abstract double Quantile(double probability);

    public abstract double Cumulative(double x);

    /// <summary>Only outside an antithetic pair, so it may use any exact method.</summary>
    public virtual double Draw(ref Sampler sampler) => Quantile(sampler.OpenUnit());
}

internal sealed class FormulaShape(Law law) : Shape(law.Mean, law.Variance)
{
    public override double Quantile(double probability) => law.Quantile(probability);

    public override double Cumulative(double x) => Math.Exp(law.At(x).Lower);

    public override double Draw(ref Sampler sampler) => sampler.From(law);
}

internal sealed class LinearShape(Shape inner, double factor, double offset) : Shape(offset + (factor * inner.Mean), factor * factor * inner.Variance)
{
    public override double Quantile(double probability) => offset + (factor * inner.Quantile(factor > 0 ? probability : 1 - probability));

    public override double Cumulative(double x) => factor > 0 ? inner.Cumulative((x - offset) / factor) : 1 - inner.Cumulative(Math.BitDecrement((x - offset) / factor));

    public override double Draw(ref Sampler sampler) => offset + (factor * inner.Draw(ref sampler));
}

/// <summary>Recorded values, each as likely as another. A draw picks in the recorded order, which needs no search.</summary>
internal sealed class ResampledShape(double[] data, double mean) : Shape(mean, data.Average(x => (x - mean) * (x - mean)))
{
    private readonly double[] sorted = [.. data.Order()];

    public double Pick(double unit) => data[IndexOf(unit)];

    public override double Quantile(double probability) => sorted[IndexOf(probability)];

    public override double Cumulative(double x) => (double)ListedQuantiles.FirstAbove(sorted, x) / sorted.Length;

    public override double Draw(ref Sampler sampler) => Pick(sampler.OpenUnit());

    private int IndexOf(double unit) => Math.Min((int)(unit * data.Length), data.Length - 1);
}

/// <summary>A distribution function of straight lines. Where a value comes twice, it is a step.</summary>
internal sealed class PolygonShape(double[] cumulative, double[] values) : Shape(Moments(cumulative, values, 0).First, Moments(cumulative, values, Moments(cumulative, values, 0).First).Second)
{
    public static PolygonShape OfSteps(double[] values, double[] shares)
    {
        (List<double> cumulative, List<double> corners, double sum) = ([], [], 0);
        foreach ((double value, double share) in values.Zip(shares).Where(pair => pair.Second > 0).OrderBy(pair => pair.First))
        {
            cumulative.AddRange([sum, sum += share]);
            corners.AddRange([value, value]);
        }

        return new([.. cumulative], [.. corners]);
    }

    public override double Quantile(double probability) => ListedQuantiles.Continuous(probability, cumulative, values);

    public override double Cumulative(double x) => x < values[0] ? 0 : x >= values[^1] ? 1 : ListedQuantiles.Continuous(x, values, cumulative);

    private static (double First, double Second) Moments(double[] cumulative, double[] values, double about)
    {
        (double first, double second) = (0, 0);
        for (int i = 0; i < values.Length; i++)
        {
            (double left, double right, double share) = (values[Math.Max(0, i - 1)] - about, values[i] - about, cumulative[i] - (i == 0 ? 0 : cumulative[i - 1]));
            first += share * (left + right) / 2;
            second += share * ((left * left) + (left * right) + (right * right)) / 3;
        }

        return (first, second);
    }
}

internal sealed class MixtureShape(double[] shares, Shape[] parts, double mean)
    : Shape(mean, shares.Zip(parts, (share, part) => share * (part.Variance + ((part.Mean - mean) * (part.Mean - mean)))).Sum())
{
    // It lies between the parts' own quantiles. Halving ends at neighbouring doubles, so it hits a point mass exactly.
    public override double Quantile(double probability)
    {
        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (Shape part in parts)
        {
            double own = part.Quantile(probability);
            (low, high) = (Math.Min(low, own), Math.Max(high, own));
        }

        if (probability == 1 || Cumulative(low) >= probability)
        {
            return probability == 1 ? high : low;
        }

        while ((0.5 * low) + (0.5 * high) is var middle && middle > low && middle < high)
        {
            (low, high) = Cumulative(middle) >= probability ? (low, middle) : (middle, high);
        }

        return high;
    }

    public override double Cumulative(double x)
    {
        double sum = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            sum += shares[i] * parts[i].Cumulative(x);
        }

        return Math.Min(1, sum);
    }

    public override double Draw(ref Sampler sampler) => parts[sampler.Discrete(shares)].Draw(ref sampler);
}

internal sealed class PhaseShape(double[] initial, Phases phases, double mean, double variance) : Shape(mean, variance)
{
    public static PhaseShape Of(double[] initial, Phases phases)
    {
        double Weighted(double[] byPhase) => initial.Zip(byPhase, (chance, value) => chance * value).Sum();
        double[] times = phases.Accumulate([.. initial.Select(_ => 1.0)]);
        double mean = Weighted(times);
        return new(initial, phases, mean, (2 * Weighted(phases.Accumulate(times))) - (mean * mean));
    }

    public override double Quantile(double probability)
    {
        Span<double> chances = stackalloc double[initial.Length];
        initial.CopyTo(chances);
        return probability == 0 ? 0 : probability == 1 ? double.PositiveInfinity : phases.Advance(chances, double.PositiveInfinity, 1 - probability);
    }

    public override double Cumulative(double x)
    {
        Span<double> chances = stackalloc double[initial.Length];
        initial.CopyTo(chances);
        phases.Advance(chances, x, 0);
        double ended = 1;
        foreach (double chance in chances)
        {
            ended -= chance;
        }

        return x <= 0 ? 0 : Math.Max(0, ended);
    }

    public override double Draw(ref Sampler sampler)
    {
        int phase = sampler.Discrete(initial);
        return phases.Walk(ref sampler, ref phase);
    }
}
