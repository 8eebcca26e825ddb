using System.Globalization;
using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Summarises observations, such as times in system, in memory that does not grow with their number.</summary>
public sealed class Tally
{
    // Until then the centre is the first observation, which can cost the variance three digits at most.
    private const long FirstRecentring = 1024;

    private double[] quantiles = [];
    private QuantileDigest? digest;
    private Action<double>? listener;

    // Deviations are summed about a centre that follows the mean. That is as stable as Welford's
    // update and needs no division per observation.
    private double centre = double.NaN;
    private double deviations;
    private double squares;
    private double min = double.PositiveInfinity;
    private double max = double.NegativeInfinity;

    // The count from which Add has more to do: always, if there is a digest to feed.
    private long upkeepAt;

    /// <summary>Makes a tally that also reports the given quantiles, such as 0.5 and 0.95.</summary>
    public Tally(params double[] quantiles)
    {
        ArgumentNullException.ThrowIfNull(quantiles);
        foreach (double p in quantiles)
        {
            CheckProbability(p, nameof(quantiles));
        }

        upkeepAt = FirstRecentring;
        AlsoKeep(quantiles);
        AlsoKeep(RunContext.Current?.Quantiles ?? []);
    }

    /// <summary>Makes a tally without quantiles.</summary>
    public Tally()
        : this([])
    {
    }

    /// <summary>The number of observations.</summary>
    public long Count { get; private set; }

    /// <summary>The sum of the observations.</summary>
    public double Sum { get; private set; }

    /// <summary>The mean, or NaN without observations.</summary>
    public double Mean => Count == 0 ? double.NaN : Math.Clamp(Sum / Count, min, max);

    /// <summary>The variance with divisor n - 1, or NaN with fewer than two observations.</summary>
    public double Variance => Count < 2 ? double.NaN : Math.Max(0, squares - (deviations * (deviations / Count))) / (Count - 1);

    /// <summary>The square root of <see cref="Variance"/>.</summary>
    public double StandardDeviation => Math.Sqrt(Variance);

    // Adding zero makes -0 into 0, since processors differ in which of the two is the less.

    /// <summary>The least observation, or NaN without any.</summary>
    public double Min => Count == 0 ? double.NaN : min + 0.0;

    /// <summary>The greatest observation, or NaN without any.</summary>
    public double Max => Count == 0 ? double.NaN : max + 0.0;

    /// <summary>The quantiles to report.</summary>
    internal IReadOnlyList<double> Quantiles => quantiles;

    internal long AddsBeforeUpkeep => SeesEach ? 0 : upkeepAt - Count;

    private bool SeesEach => digest is not null || listener is not null;

    /// <summary>Records an observation.</summary>
    /// <exception cref="ArgumentException">The value is NaN.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        AddReserved(value);
        if (Count >= upkeepAt)
        {
            Upkeep(value);
        }
    }

    /// <summary>
    /// The value below which a share p of the observations lies, or NaN without any. It is exact up
    /// to 4,096 observations and estimated after that.
    /// </summary>
    /// <exception cref="InvalidOperationException">The tally was made without quantiles.</exception>
    public double Quantile(double p)
    {
        CheckProbability(p, nameof(p));
        if (digest is null)
        {
            throw new InvalidOperationException("This Tally keeps no quantiles. Ask for them when it is made: new Tally(quantiles: [0.5, 0.95]).");
        }

        return Count == 0 ? double.NaN : digest.Quantile(p, min, max);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void AddReserved(double value)
    {
        // One test finds both the first observation and NaN.
        double deviation = value - centre;
        if (double.IsNaN(deviation))
        {
            if (double.IsNaN(value))
            {
                throw NotANumber();
            }

            centre = Count == 0 ? value : centre;
            deviation = value - centre;
        }

        min = Branchless.Min(value, min);
        max = Branchless.Max(value, max);
        Sum += value;
        deviations += deviation;
        squares += deviation * deviation;
        Count++;
    }

    /// <summary>For a tally without a digest, which needs no value for its upkeep.</summary>
    internal void Settle()
    {
        if (Count >= upkeepAt)
        {
            Upkeep(double.NaN);
        }
    }

    /// <summary>Forgets every observation.</summary>
    internal void Reset()
    {
        Count = 0;
        Sum = deviations = squares = 0;
        centre = double.NaN;
        min = double.PositiveInfinity;
        max = double.NegativeInfinity;
        upkeepAt = SeesEach ? 0 : FirstRecentring;
        digest?.Clear();
    }

    /// <summary>Adds quantiles, unless it has missed observations for them.</summary>
    internal void AlsoKeep(double[] more)
    {
        if (more.Length > 0 && (Count == 0 || digest is not null))
        {
            (quantiles, digest, upkeepAt) = ([.. quantiles.Union(more)], digest ?? new QuantileDigest(), 0);
        }
    }

    /// <summary>Passes each further observation on.</summary>
    internal void Tell(Action<double> observer) => (listener, upkeepAt) = (observer, 0);

    private static void CheckProbability(double p, string name)
    {
        if (!(p >= 0 && p <= 1))
        {
            throw new ArgumentOutOfRangeException(
                name, string.Create(CultureInfo.InvariantCulture, $"A quantile lies between 0 and 1, such as 0.95, but this is {p}."));
        }
    }

    private static ArgumentException NotANumber() => new("Tally.Add(NaN): the observation is not a number.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Upkeep(double value)
    {
        upkeepAt = SeesEach ? 0 : Count * 4;
        digest?.Add(value);
        listener?.Invoke(value);

        // At 1,024, 4,096 and so on, with or without a digest, so that both give the same variance.
        if (Count >= FirstRecentring && long.IsPow2(Count) && long.IsEvenInteger(long.Log2(Count)))
        {
            double moved = centre + (deviations / Count);
            double shift = moved - centre;
            squares -= shift * ((2 * deviations) - (Count * shift));
            deviations -= Count * shift;
            centre = moved;
        }
    }
}
