using Compiled.Simulation.CompilerServices;
using static System.FormattableString;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>A Poisson process whose rate changes with the clock.</summary>
public sealed class PoissonArrivals : RandomInput
{
    // Nothing can tell whether a function stays at zero for ever.
    private const int MostCandidates = 10_000_000;

    private readonly Timetable? steps;
    private readonly Func<double, double>? rate;
    private readonly double scale;
    private readonly double maxRate;

    /// <summary>Follows a timetable of arrivals per unit of time, times a factor. Each arrival takes one random number.</summary>
    public PoissonArrivals(Timetable rates, double scale = 1)
    {
        Numbers([.. rates.Values], nameof(PoissonArrivals), nameof(rates), signed: false);
        Require(DrawChecks.IsSize(scale), nameof(PoissonArrivals), $"scale is {scale}, but it must be finite and not negative");
        (steps, this.scale) = (rates, scale);
    }

    /// <summary>Follows any function of the time, by thinning. It is asked about the future, so it must not depend on the model's state.</summary>
    /// <param name="rate">Arrivals per unit of time, at a time.</param>
    /// <param name="maxRate">A rate that it never exceeds. The closer, the faster.</param>
    public PoissonArrivals(Func<double, double> rate, double maxRate)
    {
        ArgumentNullException.ThrowIfNull(rate);
        Require(DrawChecks.IsSize(maxRate), nameof(PoissonArrivals), $"maxRate is {maxRate}, but it must be finite and not negative");
        (this.rate, this.maxRate) = (rate, maxRate);
    }

    private protected override bool HasState => false;

    /// <summary>The time from now to the next arrival, or infinity if there is none.</summary>
    public double Next()
    {
        ref Sampler source = ref Source;
        double now = Sim.Now;
        if (steps is not null)
        {
            return steps.TimeToAccumulate(now, source.Exp(1) / scale);
        }

        double gap = 0;
        for (int candidate = 0; candidate < MostCandidates && maxRate > 0; candidate++)
        {
            if (Keeps(now, ref gap, source.Exp(1), source.Uniform(0, 1)))
            {
                return gap;
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>Moves on to the next candidate, and judges it by the rate at its own time.</summary>
    internal bool Keeps(double now, ref double gap, double exponential, double unit)
    {
        gap += exponential / maxRate;
        double actual = rate!(now + gap);
        return actual >= 0 && actual <= maxRate * (1 + LawChecks.Slack) ? unit * maxRate < actual
            : throw Cells.Fault(Invariant($"{nameof(PoissonArrivals)}: the rate at time {now + gap} is {actual}, but it must be between 0 and maxRate, which is {maxRate}."));
    }
}
