using Compiled.Simulation.CompilerServices;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>A probability law as an immutable value. Only <see cref="Draw()"/> needs a run in progress.</summary>
public sealed partial class Distribution : RandomInput
{
    private readonly Shape shape;

    private Distribution(Shape shape) => this.shape = shape;

    /// <summary>The expected value.</summary>
    public double Mean => shape.Mean;

    /// <summary>The variance.</summary>
    public double Variance => shape.Variance;

    private protected override bool HasState => false;

    /// <summary>Picks one of the recorded values, each as often as another.</summary>
    public static Distribution Resampled(ReadOnlySpan<double> data)
    {
        double[] copy = Numbers(data, nameof(Resampled), nameof(data));
        return new(new ResampledShape(copy, copy.Average()));
    }

    /// <summary>Joins the sorted values by straight lines. It never leaves their range.</summary>
    public static Distribution Interpolated(ReadOnlySpan<double> data)
    {
        double[] sorted = [.. Numbers(data, nameof(Interpolated), nameof(data)).Order()];
        return new(new PolygonShape([.. sorted.Select((_, i) => sorted.Length == 1 ? 1 : i / (sorted.Length - 1.0))], sorted));
    }

    /// <summary>A histogram: even within each cell. There is one more edge than there are counts.</summary>
    public static Distribution Grouped(ReadOnlySpan<double> edges, ReadOnlySpan<double> counts)
    {
        Require(edges.Length == counts.Length + 1, nameof(Grouped), $"{counts.Length} counts need {counts.Length + 1} edges, but there are {edges.Length}");
        Require(LawChecks.Rises(edges), nameof(Grouped), $"the edges must be finite, and must not fall");
        double sum = 0;
        return new(new PolygonShape([0, .. Shares(counts, nameof(Grouped), nameof(counts)).Select(share => sum += share)], edges.ToArray()));
    }

    /// <summary>One of several laws, picked in proportion to weights that need not sum to 1.</summary>
    public static Distribution Mixture(ReadOnlySpan<double> weights, params Distribution[] parts)
    {
        Require(weights.Length == parts.Length, nameof(Mixture), $"each part needs one weight, but weights has {weights.Length} and parts has {parts.Length}");
        (double Share, Distribution Part)[] kept = [.. Shares(weights, nameof(Mixture), nameof(weights)).Zip(parts).Where(pair => pair.First > 0)];
        return new(new MixtureShape([.. kept.Select(pair => pair.Share)], [.. kept.Select(pair => pair.Part.shape)], kept.Sum(pair => pair.Share * pair.Part.Mean)));
    }

    /// <summary>The time until a Markov chain leaves its phases.</summary>
    /// <param name="initial">The probability of starting in each phase.</param>
    /// <param name="rates">From the row's phase to the column's. The diagonal holds minus the rate of leaving, and what a row lacks to sum to 0 is its rate of ending.</param>
    public static Distribution PhaseType(ReadOnlySpan<double> initial, double[][] rates)
    {
        (double[][] moves, double[] exits) = Rates(rates, nameof(PhaseType), nameof(rates), mayExit: true);
        Require(initial.Length == exits.Length, nameof(PhaseType), $"initial has {initial.Length} phases, but rates has {exits.Length}");
        Require(exits.Length <= Phases.Most, nameof(PhaseType), $"rates has more than {Phases.Most} phases");
        Require(AllReach(moves, phase => exits[phase] > 0), nameof(PhaseType), $"with these rates some phase never ends. It must lead to a row whose sum is negative");
        return new(PhaseShape.Of(Probabilities(initial, nameof(PhaseType), nameof(initial)), new Phases(moves, exits)));
    }

    /// <summary>The value that this share of the draws does not exceed. It never falls as the share rises.</summary>
    public double Quantile(double probability) => probability is >= 0 and <= 1 ? shape.Quantile(probability)
        : throw new Draw(nameof(Quantile), [probability], SiteTable.Unknown).Fault("probability is not between 0 and 1");

    /// <summary>The probability that a draw is at most this value.</summary>
    public double Cumulative(double value) => double.IsNaN(value) ? value : shape.Cumulative(value);

    /// <summary>Draws from its own stream.</summary>
    public double Draw() => Draw(ref Source);

    /// <summary>Draws from another stream.</summary>
    public double Draw(RandomStream stream) => Draw(ref stream.Source);

    /// <summary>The law of a draw plus an offset.</summary>
    public Distribution Shift(double offset)
    {
        Require(double.IsFinite(offset), nameof(Shift), $"offset is {offset}, but it must be finite");
        return new(new LinearShape(shape, 1, offset)) { Stream = Stream };
    }

    /// <summary>The law of a draw times a factor.</summary>
    public Distribution Scale(double factor)
    {
        Require(double.IsFinite(factor), nameof(Scale), $"factor is {factor}, but it must be finite");
        return new(factor == 0 ? new PolygonShape([1], [0]) : new LinearShape(shape, factor, 0)) { Stream = Stream };
    }

    /// <summary>The same law, drawn from the stream of this name.</summary>
    public Distribution WithStream(string name) => new(shape) { Stream = name };

    private double Draw(ref Sampler sampler) => sampler.IsPaired ? shape.Quantile(sampler.OpenUnit()) : shape.Draw(ref sampler);
}
