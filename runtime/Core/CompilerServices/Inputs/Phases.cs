namespace Compiled.Simulation.CompilerServices;

/// <summary>A continuous-time Markov chain that ends: the time of a phase-type law, or the gap of a modulated Poisson process.</summary>
/// <param name="moves">The rates between phases, with 0 on the diagonal.</param>
/// <param name="exits">The rates of ending. Every phase must lead to a positive one.</param>
internal sealed class Phases(double[][] moves, double[] exits)
{
    /// <summary>The most phases whose vectors go on the stack.</summary>
    public const int Most = 500;

    // The finest step, as a share of the shortest mean stay.
    private const double Resolution = 1.0 / (1L << 50);
    private const int MostDoublings = 200;

    // Each row is the rates to the other phases, then that of ending.
    private readonly double[][] choices = [.. moves.Select((row, i) => row.Append(exits[i]).ToArray())];
    private readonly double[] leaving = [.. moves.Select((row, i) => row.Sum() + exits[i])];
    private double[][][]? ladder;

    public int Count => exits.Length;

    private double FinestStep { get; } = Resolution / moves.Select((row, i) => row.Sum() + exits[i]).Max();

    /// <summary>Walks to the end. It gives the time taken, and leaves the last phase.</summary>
    public double Walk(ref Sampler sampler, ref int phase)
    {
        for (double time = 0; ;)
        {
            time += sampler.Exp(1 / leaving[phase]);
            int next = sampler.Discrete(choices[phase]);
            if (next == Count)
            {
                return time;
            }

            phase = next;
        }
    }

    /// <summary>Carries the chances of being in each phase forward, up to a time or until their sum is down to a level. It gives the time reached.</summary>
    public double Advance(Span<double> chances, double until, double level)
    {
        double[][][] rungs = ladder ??= Ladder();
        Span<double> later = stackalloc double[Count];
        (double time, double step) = (0, Math.ScaleB(FinestStep, rungs.Length - 1));
        for (int rung = rungs.Length - 1; rung >= 0; rung--, step /= 2)
        {
            double left = 0;
            for (int j = 0; j < Count && time + step <= until; j++)
            {
                double change = 0;
                for (int i = 0; i < Count; i++)
                {
                    change += chances[i] * rungs[rung][i][j];
                }

                left += later[j] = Math.Max(0, chances[j] + change);
            }

            if (time + step <= until && left >= level)
            {
                later.CopyTo(chances);
                time += step;
            }
        }

        return time;
    }

    /// <summary>The expected sum of a reward, earned at a rate in each phase, from each phase to the end.</summary>
    public double[] Accumulate(double[] rewards)
    {
        // Phases are removed one by one, in a form of elimination that never subtracts.
        double[][] rows = [.. choices.Select((row, i) => row.Append(rewards[i]).ToArray())];
        double[] totals = new double[Count];
        for (int k = 0; k < Count; k++)
        {
            totals[k] = rows[k][(k + 1)..^1].Sum();
            for (int i = k + 1; i < Count; i++)
            {
                for (int j = k + 1; j < Count + 2; j++)
                {
                    rows[i][j] += rows[i][k] * rows[k][j] / totals[k];
                }
            }
        }

        double[] sums = new double[Count];
        for (int k = Count - 1; k >= 0; k--)
        {
            sums[k] = (rows[k][^1] + rows[k].Zip(sums, (rate, sum) => rate * sum).Sum()) / totals[k];
        }

        return sums;
    }

    // exp(T step) - I for steps that double until nothing is left. Without the I, the short steps keep their digits.
    private double[][][] Ladder()
    {
        double step = FinestStep;
        List<double[][]> rungs = [[.. moves.Select((row, i) => row.Select((rate, j) => step * (i == j ? -leaving[i] : rate)).ToArray())]];
        while (rungs.Count < MostDoublings && rungs[^1] is var last && last.Any(row => row.Sum() > 1e-9 - 1))
        {
            rungs.Add(Doubled(last));
        }

        rungs.Add(Doubled(rungs[^1]));
        return [.. rungs];
    }

    private static double[][] Doubled(double[][] change) =>
        [.. change.Select(row => row.Select((own, j) => (2 * own) + row.Select((via, k) => via * change[k][j]).Sum()).ToArray())];
}
