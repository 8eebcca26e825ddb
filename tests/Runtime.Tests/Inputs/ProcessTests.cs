using Compiled.Simulation.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Tests.Inputs;

public class ProcessTests
{
    private static readonly Timetable Rates = new((0.1, 10), (0, 10), (0.4, 10));

    [Fact]
    public void Inversion_carries_a_gap_across_an_idle_period()
    {
        double time = 0;
        double[] units = [0.5, 0.5, 0.9, 0.8, 0.3];

        Assert.Equal([6.93147, 20.96574, 26.72220, 32.98317, 36.54992], Array.ConvertAll(units, u => Math.Round(time += Rates.TimeToAccumulate(time, -Math.Log(1 - u)), 5)));
    }

    [Fact]
    public void Thinning_judges_a_candidate_at_its_own_time()
    {
        var arrivals = new PoissonArrivals(Rates.ValueAt, maxRate: 0.4);
        double time = 0;
        (double Gap, double Accept)[] units = [(0.5, 0.2), (0.5, 0.6), (0.98, 0.1), (0.9, 0.9), (0.7, 0.3)];

        Assert.Equal(
            [(true, 1.73287), (false, 3.46574), (false, 13.24579), (false, 19.00226), (true, 22.01219)],
            Array.ConvertAll(units, u => (arrivals.Keeps(0, ref time, -Math.Log(1 - u.Gap), u.Accept), Math.Round(time, 5))));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_counts_of_each_period_are_Poisson(bool thins)
    {
        const int Cycles = 40_000;
        using var run = new ManualRun();
        PoissonArrivals arrivals = thins ? new(Rates.ValueAt, maxRate: 0.4) : new(Rates);
        double[][] counts = [new double[Cycles], new double[Cycles], new double[Cycles]];
        while ((run.Engine.Now += arrivals.Next()) is < 30 * Cycles and var time)
        {
            counts[(int)(time / 10) % 3][(int)(time / 30)]++;
        }

        Samples.HaveMoments(counts[0], 1, 1);
        Assert.Equal(0, counts[1].Sum());
        Samples.HaveMoments(counts[2], 4, 4);
    }

    [Fact]
    public void A_rate_that_is_always_zero_gives_no_arrivals()
    {
        using var run = new ManualRun();

        Assert.Equal(double.PositiveInfinity, new PoissonArrivals(new Timetable((0, 5))).Next());
        Assert.Equal(double.PositiveInfinity, new PoissonArrivals(_ => 0, maxRate: 1).Next());
        Assert.Equal(double.PositiveInfinity, new ModulatedPoisson([[-1, 1], [1, -1]], [0, 0]).Next());
        Assert.Contains("between 0 and maxRate", Assert.ThrowsAny<ArgumentException>(() => new PoissonArrivals(_ => -1, 1).Next()).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, false, new[] { 2.302585, 0.051293, 2.995732, 1.386294, 1.609438 })]
    [InlineData(1, true, new[] { 2.302585, 2.995732, 2.995732, 0.287682, 1.609438 })]
    [InlineData(0.5, false, new[] { 0.223144, 0.105361, 0.105361, 0.693147, 0.510826 })]
    [InlineData(0.5, true, new[] { 0.223144, 0.105361, 0.105361, 0.693147, 0.510826 })]
    public void Tes_follows_its_steps(double stitch, bool alternates, double[] expected)
    {
        var tes = new Tes(Distribution.Exp(1), -0.2, 0.2, stitch, alternates);
        double[] steps = [0.9, 0.15, -0.1, -0.2, 0.05];

        Assert.Equal(expected, Array.ConvertAll(steps, step => Math.Round(tes.Move(step), 6)));
    }

    [Theory]
    [InlineData(false, -0.05, 0.05, 1, false, new[] { 0.8550, 0.8100, 0.7713, 0.6108, 0.4326 })]
    [InlineData(true, -0.05, 0.05, 1, false, new[] { -0.8550, 0.8100, -0.7713, 0.6108, -0.4326 })]
    [InlineData(false, -0.2, 0.2, 1, false, new[] { 0.4800, 0.3600, 0.2650, 0.0375, 0.0006 })]
    [InlineData(false, -0.01, 0.05, 1, false, new[] { 0.8742, 0.7688, 0.6651, 0.0580, -0.4550 })]
    [InlineData(false, -0.05, 0.05, 0.5, false, new[] { 0.9810, 0.9632, 0.9460, 0.8383, 0.6526 })]
    [InlineData(false, -0.05, 0.05, 1, true, new[] { 0.6931, 0.6420, 0.5968, 0.4408, 0.2971 })]
    [InlineData(true, -0.05, 0.05, 1, true, new[] { -0.3952, 0.6420, -0.3303, 0.4408, -0.1510 })]
    [InlineData(false, -0.05, 0.05, 0.5, true, new[] { 0.8783, 0.8390, 0.8048, 0.6573, 0.4807 })]
    [InlineData(false, -0.5, 0.5, 1, true, new[] { 0.0, 0, 0, 0, 0 })]
    public void Tes_has_its_autocorrelations_and_keeps_its_marginal(bool alternates, double left, double right, double stitch, bool exponential, double[] expected)
    {
        Distribution marginal = exponential ? Distribution.Exp(1) : Distribution.Uniform(0, 1);
        int[] lags = [1, 2, 3, 10, 25];

        double[] series = Samples.Of(() => new Tes(marginal, left, right, stitch, alternates).Next, 2_000_000);

        (double mean, double variance) = ArrayStatistics.MeanVariance(series);
        Assert.All(lags.Zip(expected), pair => Assert.Equal(pair.Second, Samples.Autocorrelation(series, pair.First, mean, variance), 0.01));
        Randomness.Fit.Continuous([.. Enumerable.Range(0, series.Length / 401).Select(i => series[401 * i])], marginal.Cumulative);
    }

    [Theory]
    [InlineData(false, 20_000)]
    [InlineData(true, 4000)]
    public void Modulated_gaps_are_variable_and_correlated(bool paired, int length)
    {
        const double Variance = 1.869565;
        double[][] batches = [.. Samples.Of(() => new ModulatedPoisson([[-0.1, 0.1], [0.05, -0.05]], [2, 0.5]).Next, 30 * length, paired ? Pairing.Second : Pairing.None).Chunk(length)];

        Samples.Estimate(batches.Select(gaps => gaps.Average()), 1);
        Samples.Estimate(batches.Select(gaps => Samples.Autocorrelation(gaps, 0, 1, 1)), Variance);
        Samples.Estimate(batches.Select(gaps => Samples.Autocorrelation(gaps, 1, 1, Variance)), 0.202225);
    }

    [Fact]
    public void A_Markov_chain_follows_its_rows()
    {
        var steps = new MarkovChain([[0.9, 0.1], [0.5, 0.5]]);
        MarkovChain timed = MarkovChain.InContinuousTime([[-2, 2, 0], [0, -1, 1], [0, 0, 0]]);

        Samples.Estimate(Samples.Of(() => () => steps.Next(), 60_000).Chunk(2000).Select(states => states.Average()), 1.0 / 6);
        using var run = new ManualRun();
        Samples.Estimate(Enumerable.Range(0, 10_000).Select(_ => timed.Stay()), 0.5);
        Assert.Equal((1, 2, 2, double.PositiveInfinity), (timed.Next(), timed.Next(), timed.Next(), timed.Stay()));
    }

    [Fact]
    public void A_trace_stops_repeats_or_fails()
    {
        Assert.Equal([3, 1, double.PositiveInfinity], Samples.Of(() => new RecordedTrace([3, 1]).Next, 3));
        Assert.Equal([3, 1, 3], Samples.Of(() => new RecordedTrace([3, 1], TraceEnd.Repeat).Next, 3));
        Assert.Contains("run out", Assert.ThrowsAny<ArgumentException>(() => Samples.Of(() => new RecordedTrace([3, 1], TraceEnd.Fail).Next, 3)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Clock_times_become_delays()
    {
        using var run = new ManualRun();
        RecordedTrace trace = RecordedTrace.OfTimes([2, 2, 7], TraceEnd.Repeat, period: 10);

        Assert.Equal([2, 2, 7, 12, 12, 17], Enumerable.Range(0, 6).Select(_ => run.Engine.Now += trace.Next()).ToArray());
    }

    [Fact]
    public void A_column_is_read_by_its_heading()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, "Who;Gap (min)\nAnn;1,5\nBo;\nCy;2,25\n");

            Assert.Equal([1.5, 2.25], CsvColumn.Read(path, "gap"));
            Assert.Contains("cell A2: 'Ann' is not a number", Assert.ThrowsAny<ArgumentException>(() => CsvColumn.Read(path, "Who")).Message, StringComparison.Ordinal);
            Assert.Contains("several columns", Assert.ThrowsAny<ArgumentException>(() => CsvColumn.Read(path)).Message, StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void Runs_can_share_a_law_but_not_a_process()
    {
        Distribution law = Distribution.Gamma(2, 3);
        var tes = new Tes(law, -0.1, 0.1);
        Samples.Of(() => tes.Next, 1);

        Assert.Equal(Samples.Of(() => law.Draw, 5), Samples.Of(() => law.Draw, 5));
        Assert.Throws<InvalidOperationException>(() => Samples.Of(() => tes.Next, 1));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_draw_allocates(bool paired)
    {
        using var run = new ManualRun(pairing: paired ? Pairing.First : Pairing.None);
        Distribution law = Distribution.Mixture([1, 1, 1], Distribution.Resampled([1, 2]), Distribution.PhaseType([1], [[-1]]), Distribution.Binomial(50, 0.5));
        Func<double>[] draws =
        [
            law.Draw, new Tes(Distribution.Gamma(2, 1), -0.1, 0.1).Next, new PoissonArrivals(Rates).Next, new PoissonArrivals(Rates.ValueAt, 1).Next,
            new ModulatedPoisson([[-1, 1], [1, -1]], [1, 2]).Next, new RecordedTrace([1], TraceEnd.Repeat).Next,
        ];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 300; i++)
            {
                draws[i % draws.Length]();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();

        Assert.Equal(0, Allocated());
    }
}
