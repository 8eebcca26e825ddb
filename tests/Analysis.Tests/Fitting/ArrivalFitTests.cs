using Compiled.Simulation.Analysis;

namespace Compiled.Simulation.Tests.Fitting;

public class ArrivalFitTests
{
    [Fact]
    public void Without_a_cycle_the_schedule_spans_the_data()
    {
        ArrivalFit fit = Fitter.FitArrivals([125, 120, 129.5, 140], step: 10);

        Assert.Equal((120, "new Timetable(every: 10, [0.3, 0, 0.1])"), (fit.Start, fit.Expression));
        Assert.Equal(0.1, fit.ToTimetable().ValueAt(25));
    }

    [Fact]
    public void A_cycle_that_is_covered_in_part_does_not_lower_the_rates()
    {
        ArrivalFit fit = Fitter.FitArrivals(Enumerable.Range(20, 140).Select(i => i / 2.0), step: 10, cycle: 30);

        Assert.Equal([40, 60, 40], fit.Counts);
        Assert.Equal([2, 2, 2], fit.Rates);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void Thinned_Poisson_arrivals_give_their_rates()
    {
        (double[] rates, var random, List<double> times) = (new[] { 0.1, 0, 0.4 }, new Random(1), []);
        for (double time = 0; (time -= Math.Log(random.NextDouble()) / 0.4) < 30_000;)
        {
            if (random.NextDouble() < rates[(int)(time / 10) % 3] / 0.4)
            {
                times.Add(time);
            }
        }

        ArrivalFit fit = Fitter.FitArrivals(times, step: 10, cycle: 30);

        Assert.All(rates, (rate, i) => Assert.Equal(rate, fit.Rates[i], 4 * Math.Sqrt(rate / 10_000)));
        Assert.DoesNotContain(fit.Warnings, warning => warning.Contains("variance"));
        Assert.Contains(Fitter.FitArrivals([.. times, .. times], step: 10, cycle: 30).Warnings, warning => warning.Contains("batches"));
    }

    [Theory]
    [InlineData(0, null, "step is 0")]
    [InlineData(7, 30.0, "not a multiple")]
    [InlineData(0.001, null, "longer step")]
    public void A_bad_step_is_refused(double step, double? cycle, string cause) =>
        Assert.Contains(cause, Assert.Throws<FitException>(() => Fitter.FitArrivals([1, 50], step, cycle)).Message);
}
