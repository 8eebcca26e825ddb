using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A random stream that several calls can share. Within a run, streams of one name are one stream.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "Stream is the simulation term.")]
public sealed class RandomStream
{
    // A stream that a run made holds the state. One that a model made forwards to such a stream.
    private readonly StreamSet? owner;
    private Sampler sampler;
    private RandomStream? target;
    private RandomStream? lastingTarget;
    private string? name;

    /// <summary>Makes a stream named after the model's field that holds it. Elsewhere it is told apart by its order of first use.</summary>
    public RandomStream()
    {
    }

    /// <summary>Makes the stream of this name, which an edge can share with <c>Stream = "name"</c>.</summary>
    public RandomStream(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        this.name = name;
    }

    internal RandomStream(StreamSet owner, ulong key)
    {
        (this.owner, lastingTarget) = (owner, this);
        sampler = owner.OpenToKeep(key, SiteTable.Unknown);
    }

    /// <summary>Null unless a run made it.</summary>
    internal StreamSet? Run => owner?.Run;

    internal ref Sampler Source
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref (lastingTarget ?? TargetInThisRun()).sampler;
    }

    /// <inheritdoc cref="Sampler.Exp(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exp(double mean) => Source.Exp(mean);

    /// <inheritdoc cref="Sampler.Exp(double, double, double)"/>
    public double Exp(double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Exp(mean, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Uniform(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform(double min, double max) => Source.Uniform(min, max);

    /// <inheritdoc cref="Sampler.Uniform(double, double, double, double)"/>
    public double Uniform(double min, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Uniform(min, max, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Triangular(double, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Triangular(double min, double mode, double max) => Source.Triangular(min, mode, max);

    /// <inheritdoc cref="Sampler.Triangular(double, double, double, double, double)"/>
    public double Triangular(double min, double mode, double max, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Triangular(min, mode, max, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Normal(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal(double mean, double sd) => Source.Normal(mean, sd);

    /// <inheritdoc cref="Sampler.Normal(double, double, double, double)"/>
    public double Normal(double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Normal(mean, sd, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Lognormal(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Lognormal(double mean, double sd) => Source.Lognormal(mean, sd);

    /// <inheritdoc cref="Sampler.Lognormal(double, double, double, double)"/>
    public double Lognormal(double mean, double sd, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Lognormal(mean, sd, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Erlang(int, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Erlang(int phases, double phaseMean) => Source.Erlang(phases, phaseMean);

    /// <inheritdoc cref="Sampler.Erlang(int, double, double, double)"/>
    public double Erlang(int phases, double phaseMean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Erlang(phases, phaseMean, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Gamma(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gamma(double shape, double scale) => Source.Gamma(shape, scale);

    /// <inheritdoc cref="Sampler.Gamma(double, double, double, double)"/>
    public double Gamma(double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Gamma(shape, scale, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Beta(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Beta(double alpha, double beta) => Source.Beta(alpha, beta);

    /// <inheritdoc cref="Sampler.Beta(double, double, double, double)"/>
    public double Beta(double alpha, double beta, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Beta(alpha, beta, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Weibull(double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weibull(double shape, double scale) => Source.Weibull(shape, scale);

    /// <inheritdoc cref="Sampler.Weibull(double, double, double, double)"/>
    public double Weibull(double shape, double scale, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Weibull(shape, scale, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Poisson(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Poisson(double mean) => Source.Poisson(mean);

    /// <inheritdoc cref="Sampler.Poisson(double, double, double)"/>
    public int Poisson(double mean, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Poisson(mean, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Bernoulli(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bernoulli(double probability) => Source.Bernoulli(probability);

    /// <inheritdoc cref="Sampler.Discrete(ReadOnlySpan{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Discrete(ReadOnlySpan<double> weights) => Source.Discrete(weights);

    /// <inheritdoc cref="Sampler.Discrete(ReadOnlySpan{double}, double, double)"/>
    public int Discrete(ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Discrete(weights, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Discrete(ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Discrete(ReadOnlySpan<double> values, ReadOnlySpan<double> weights) => Source.Discrete(values, weights);

    /// <inheritdoc cref="Sampler.Discrete(ReadOnlySpan{double}, ReadOnlySpan{double}, double, double)"/>
    public double Discrete(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Discrete(values, weights, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Binomial"/>
    public int Binomial(int trials, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Binomial(trials, probability, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Geometric"/>
    public int Geometric(double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Geometric(probability, atLeast, atMost);

    /// <inheritdoc cref="Sampler.NegativeBinomial"/>
    public int NegativeBinomial(double successes, double probability, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.NegativeBinomial(successes, probability, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Johnson"/>
    public double Johnson(double gamma, double delta, double lambda, double xi, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.Johnson(gamma, delta, lambda, xi, atLeast, atMost);

    /// <inheritdoc cref="Sampler.House"/>
    public double House(double min, double max, double mode, double height, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity) =>
        Source.House(min, max, mode, height, atLeast, atMost);

    /// <inheritdoc cref="Sampler.Continuous"/>
    public double Continuous(ReadOnlySpan<double> cumulative, ReadOnlySpan<double> values) =>
        Source.Continuous(cumulative, values);

    /// <summary>A part's stream stays its own, whichever part draws from it first.</summary>
    internal void Adopt(StreamSet streams, string fieldName)
    {
        name ??= fieldName;
        target = streams.Run == streams || target?.owner?.Run == streams.Run ? target : streams.Named(name);
    }

    internal void BindForGood(StreamSet streams, string fieldName) => lastingTarget ??= target?.owner?.Run == streams.Run ? target : streams.Named(name ??= fieldName);

    // Checked at every draw, because a static field carries a stream from run to run and across threads.
    private RandomStream TargetInThisRun()
    {
        RunContext run = RunContext.Required;
        RandomStream? known = target;
        return known?.owner?.Run == run.Streams ? known : Bind(run.StreamsOfPart);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private RandomStream Bind(StreamSet run)
    {
        if (name is not null)
        {
            return target = run.Named(name);
        }

        RandomStream fresh = run.NextUnnamed();
        return Interlocked.CompareExchange(ref target, fresh, null) is null ? fresh : throw new InvalidOperationException(
            "A RandomStream without a name was used by two runs. Give it a name, or keep it in an instance field of the model.");
    }
}
