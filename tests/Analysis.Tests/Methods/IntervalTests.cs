namespace Compiled.Simulation.Tests.Methods;

/// <summary>The data are from Altiok and Melamed, section 9.3.2, and Choi and Kang, appendix 8B.</summary>
public class IntervalTests
{
    private static readonly double[] A = [30.02, 29.99, 30.11, 29.97, 30.01, 29.99];
    private static readonly double[] B = [29.89, 29.93, 29.72, 29.98, 30.02, 29.98];

    [Theory]
    [InlineData("1.00262 0.011930 0.014813", 1.0096, 0.9858, 1.0002, 1.0176, 0.9999)]
    [InlineData("3.65724 0.248697 0.308798", 3.9111, 3.9307, 3.4373, 3.4243, 3.5828)]
    [InlineData("0.11156 0.004505 0.005593", 0.1144, 0.1133, 0.1038, 0.1116, 0.1147)]
    public void Five_replications_give_the_printed_interval(string figures, params double[] values)
    {
        Estimate mean = Intervals.Mean(values);

        Printed.Are(figures, mean.Mean, mean.StandardError * Math.Sqrt(5), mean.HalfWidth);
    }

    [Fact]
    public void A_pilot_bounds_the_deviation_and_sizes_the_study()
    {
        (double low, double high) = Intervals.StandardDeviation([3.9111, 3.9307, 3.4373, 3.4243, 3.5828]);

        Printed.Are("0.149003 0.714645 1.239699", low, high, new Estimate(0, 2 / 3.0, 8, 0.9).HalfWidth);
        Assert.Equal((27, 13), (Intervals.ReplicationsNeeded(0.248697, 0.1), Intervals.ReplicationsNeeded(2, 1, 0.9)));
    }

    [Fact]
    public void The_critical_values_are_those_of_the_tables() =>
        Printed.Are("2.776445 636.6192 3.982298 4052.181", Tails.StudentCritical(0.95, 4), Tails.StudentCritical(0.999, 1), Tails.FisherCritical(0.05, 2, 11), Tails.FisherCritical(0.01, 1, 1));

    [Fact]
    public void No_test_tells_the_two_systems_apart()
    {
        static double[] Figures(Estimate difference) => [difference.Mean, difference.Mean / difference.StandardError, difference.Degrees, difference.PValue, difference.HalfWidth];
        (double ratio, double low, double high) = Intervals.VarianceRatio(A, B);

        Printed.Are("0.095000 1.959006 7.03056 0.090773 0.114569", Figures(Intervals.Welch(A, B)));
        Printed.Are("0.095000 1.959006 10.000 0.078566 0.108051", Figures(Intervals.Pooled(A, B)));
        Printed.Are("0.095000 1.509967 5.000 0.191437 0.161729", Figures(Intervals.Paired(A, B)));
        Printed.Are("0.212199 0.029693 1.516457", ratio, low, high);
        Assert.False(Intervals.Paired(A, B).DiffersFromZero);
    }

    [Fact]
    public void One_value_has_no_interval_and_equal_values_have_no_width() =>
        Assert.Equal((double.NaN, 0), (Intervals.Mean([0.1]).HalfWidth, Intervals.Mean([0.1, 0.1, 0.1]).HalfWidth));

    [Fact]
    public void The_interval_of_a_quantile_lies_between_the_binomial_ranks()
    {
        Assert.Equal((50.5, 40, 61), Intervals.Quantile(Enumerable.Range(1, 100).Select(value => (double)value), 0.5));
        Assert.Equal(double.PositiveInfinity, Intervals.Quantile([1, 2, 3], 0.9).High);
    }

    [Fact]
    public void The_printed_run_with_losses_obeys_Littles_law()
    {
        Assert.InRange(Intervals.LittleGap(1.3705, 0.20661, 6.6325), 0, 0.0002);
        Assert.Equal(2.209467, 2.2097 * (1 - Intervals.LittleGap(2.2097, 0.20661, 10.6939)), tolerance: 1e-6);
    }
}
