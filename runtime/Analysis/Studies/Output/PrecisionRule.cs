using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Adds replications until intervals are tight enough. It decides in their own order, so neither threads nor the size of its steps change the answer.</summary>
internal static class PrecisionRule
{
    /// <summary>The number of replications at which the last of the cases meets every goal.</summary>
    public static int Reach(Laboratory laboratory, IReadOnlyList<Case> cases, IReadOnlyList<Precision> goals)
    {
        Formula[] formulas = [.. goals.Select(goal => goal.HalfWidth is > 0 and <= double.MaxValue
            ? new Formula(goal.Statistic.Contains(' ', StringComparison.Ordinal) ? goal.Statistic : $"`{goal.Statistic}`")
            : throw new UsageException($"The precision of {goal.Statistic} must be positive."))];
        int least = laboratory.ReplicationsOr(10);
        for (int count = least; ;)
        {
            laboratory.Ensure(cases, count);
            Progress[] all = [.. cases.SelectMany(own => goals.Select((goal, i) => new Progress(goal, formulas[i].Observations(own.Result(count)), laboratory.Options.Confidence)))];
            for (int seen = 0; seen < count / laboratory.Unit; seen++)
            {
                Array.ForEach(all, progress => progress.Add(seen));
                if ((seen + 1) * laboratory.Unit >= least && Array.TrueForAll(all, progress => progress.IsMet))
                {
                    return (seen + 1) * laboratory.Unit;
                }
            }

            Progress worst = all.MaxBy(progress => double.IsNaN(progress.Shortfall) ? double.PositiveInfinity : progress.Shortfall)!;
            if (count >= laboratory.MaxReplications || (worst.Count == 0 && count >= 100))
            {
                laboratory.Warnings.Add(worst.Count == 0 ? Invariant($"{worst.Goal.Statistic} is undefined in all {count} replications, so its precision cannot be reached.")
                    : Invariant($"The precision of {worst.Goal.Statistic} is not reached in {count} replications. It would take about {count * Math.Pow(worst.Shortfall, 2):G2}: raise --max-replications, or ask for less."));
                return count;
            }

            double growth = double.IsNaN(worst.Shortfall) ? 2 : Math.Clamp(worst.Shortfall * worst.Shortfall, 1.1, 2);
            count = Math.Min(laboratory.MaxReplications, laboratory.Even((int)Math.Min(int.MaxValue - 2, (count * growth) + 4)));
        }
    }

    private sealed class Progress(Precision goal, double[] values, double confidence)
    {
        private readonly double normal = StudentT.Critical(confidence, int.MaxValue);
        private double mean;
        private double squares;

        public Precision Goal => goal;

        public int Count { get; private set; }

        /// <summary>How many times too wide the interval is, were t as small as the normal quantile.</summary>
        public double Shortfall => Count < 2 ? double.NaN
            : squares == 0 ? 0
            : normal * Math.Sqrt(squares / (Count - 1) / Count) / (goal.IsRelative ? Math.Abs(mean) * goal.HalfWidth / (1 + goal.HalfWidth) : goal.HalfWidth);

        public bool IsMet => Shortfall <= 1 && Shortfall * StudentT.Critical(confidence, Count - 1) <= normal;

        public void Add(int index)
        {
            if (!double.IsNaN(values[index]))
            {
                double gap = values[index] - mean;
                mean += gap / ++Count;
                squares += gap * (values[index] - mean);
            }
        }
    }
}
