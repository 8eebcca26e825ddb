using Compiled.Simulation.CompilerServices;
using static Compiled.Simulation.CompilerServices.InputChecks;

namespace Compiled.Simulation;

/// <summary>Bursty arrivals: a Poisson process whose rate follows a Markov chain in continuous time. It starts in that chain's steady state.</summary>
public sealed class ModulatedPoisson : RandomInput
{
    private readonly double[] rates;
    private readonly double[] shares;
    private readonly Phases phases;
    private int state = -1;

    /// <summary>Makes a process that has not begun.</summary>
    /// <param name="generator">The rates of change from the row's state to the column's. Each row sums to 0.</param>
    /// <param name="rates">The arrivals per unit of time in each state.</param>
    public ModulatedPoisson(double[][] generator, ReadOnlySpan<double> rates)
    {
        double[][] moves = Rates(generator, nameof(ModulatedPoisson), nameof(generator), mayExit: false).Moves;
        this.rates = Numbers(rates, nameof(ModulatedPoisson), nameof(rates), signed: false);
        Require(rates.Length == moves.Length, nameof(ModulatedPoisson), $"generator has {moves.Length} states, but rates has {rates.Length}");
        Require(moves.Length <= Phases.Most, nameof(ModulatedPoisson), $"generator has more than {Phases.Most} states");
        shares = SteadyState(moves);
        phases = new Phases(moves, this.rates);
        MeanRate = shares.Zip(this.rates, (share, rate) => share * rate).Sum();
    }

    /// <summary>The arrivals per unit of time in the long run.</summary>
    public double MeanRate { get; }

    /// <summary>The gap from the last arrival to the next. It is infinite if every rate is 0.</summary>
    public double Next()
    {
        ref Sampler source = ref Source;
        state = state < 0 ? source.Discrete(shares) : state;
        return MeanRate == 0 ? double.PositiveInfinity : source.IsPaired ? Invert(ref source) : phases.Walk(ref source, ref state);
    }

    // Grassmann, Taksar and Heyman's elimination.
    private static double[] SteadyState(double[][] moves)
    {
        const string Problem = "ModulatedPoisson: every state of the generator must lead to every other.";
        double[][] rows = [.. moves.Select(row => row.ToArray())];
        for (int k = rows.Length - 1; k > 0; k--)
        {
            double leaving = rows[k][..k].Sum() is > 0 and double sum ? sum : throw Cells.Fault(Problem);
            for (int i = 0; i < k; i++)
            {
                rows[i][k] /= leaving;
                for (int j = 0; j < k; j++)
                {
                    rows[i][j] += rows[i][k] * rows[k][j];
                }
            }
        }

        double[] weights = new double[rows.Length];
        for (int k = 0; k < rows.Length; k++)
        {
            weights[k] = k == 0 ? 1 : Enumerable.Range(0, k).Sum(i => weights[i] * rows[i][k]) is > 0 and double weight ? weight : throw Cells.Fault(Problem);
        }

        return Shares(weights, nameof(ModulatedPoisson), "the steady state");
    }

    // One number gives the whole gap, and a second the state at its end. So the runs of a pair stay in step.
    private double Invert(ref Sampler source)
    {
        Span<double> chances = stackalloc double[rates.Length];
        chances.Clear();
        chances[state] = 1;
        double gap = phases.Advance(chances, double.PositiveInfinity, 1 - source.OpenUnit());
        for (int i = 0; i < rates.Length; i++)
        {
            chances[i] *= rates[i];
        }

        state = source.Choose(chances) is >= 0 and int next ? next : state;
        return gap;
    }
}
