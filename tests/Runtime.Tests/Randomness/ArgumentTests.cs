using System.Globalization;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Randomness;

public class ArgumentTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void A_bad_argument_is_named()
    {
        Refused((ref s) => s.Exp(-1), "Exp(-1): mean is negative.");
        Refused((ref s) => s.Exp(double.NaN, atMost: 3), "Exp(NaN): mean is not a number.");
        Refused((ref s) => s.Exp(Infinity), "Exp(Infinity): mean is infinite.");
        Refused((ref s) => s.Uniform(6, 4), "Uniform(6, 4): min is greater than max.");
        Refused((ref s) => s.Uniform(-1e308, 1e308), "Uniform(-1E+308, 1E+308): min and max are too far apart.");
        Refused((ref s) => s.Triangular(1, 5, 3), "Triangular(1, 5, 3): mode is not between min and max; the order is min, mode, max.");
        Refused((ref s) => s.Normal(1, -2), "Normal(1, -2): sd is negative.");
        Refused((ref s) => s.Lognormal(0, 1), "Lognormal(0, 1): mean is zero; mean and sd are those of the result, not of its logarithm.");
        Refused((ref s) => s.Erlang(-1, 2), "Erlang(-1, 2): phases is negative.");
        Refused((ref s) => s.Gamma(1, -2), "Gamma(1, -2): scale is negative.");
        Refused((ref s) => s.Beta(1, 0), "Beta(1, 0): beta must be greater than zero.");
        Refused((ref s) => s.Weibull(0, 1), "Weibull(0, 1): shape must be greater than zero.");
        Refused((ref s) => s.Poisson(3e9), "Poisson(3000000000): mean is above two billion, so the count might not fit in an int.");
        Refused((ref s) => s.Bernoulli(30) ? 1 : 0, "Bernoulli(30): probability is greater than 1.");
        Refused((ref s) => s.Discrete([]), "Discrete([]): there are no weights.");
        Refused((ref s) => s.Discrete([0, 0]), "Discrete([0, 0]): every weight is zero.");
        Refused((ref s) => s.Discrete([3, -1]), "Discrete([3, -1]): weights[1] is negative.");
        Refused((ref s) => s.Discrete([double.NaN], [1]), "Discrete([NaN], [1]): values[0] is not a number.");
        Refused((ref s) => s.Discrete([5, 6], [1]), "Discrete([5, 6], [1]): each value needs one weight, but values has 2 and weights has 1.");
    }

    [Fact]
    public void Bounds_that_leave_nothing_are_refused()
    {
        const string Nothing = "the distribution has no values within these bounds.";
        Refused((ref s) => s.Normal(0, 1, 3, 2), "Normal(0, 1, atLeast: 3, atMost: 2): atLeast is greater than atMost.");
        Refused((ref s) => s.Exp(1, double.NaN), "Exp(1, atLeast: NaN): atLeast is not a number.");
        Refused((ref s) => s.Exp(1, atMost: -1), $"Exp(1, atMost: -1): {Nothing}");
        Refused((ref s) => s.Exp(1, Infinity), $"Exp(1, atLeast: Infinity): {Nothing}");
        Refused((ref s) => s.Normal(5, 0, 6), $"Normal(5, 0, atLeast: 6): {Nothing}");
        Refused((ref s) => s.Poisson(3, 1.2, 1.8), $"Poisson(3, atLeast: 1.2, atMost: 1.8): {Nothing}");
        Refused((ref s) => s.Discrete([1, 0], 1), $"Discrete([1, 0], atLeast: 1): {Nothing}");
        Refused((ref s) => s.Discrete([5, 6], [1, 1], 7), $"Discrete([5, 6], [1, 1], atLeast: 7): {Nothing}");
    }

    [Fact]
    public void Messages_ignore_the_culture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Refused((ref s) => s.Uniform(6.5, 4), "Uniform(6.5, 4): min is greater than max.");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Arguments_with_one_meaning_give_that_value()
    {
        Sampler s = Fit.Stream();
        Assert.Equal<double[]>([0, 0, 0, 0, 0, 0, 0], [s.Exp(0), s.Poisson(0), s.Erlang(0, 2), s.Gamma(0, 2), s.Gamma(2, 0), s.Weibull(2, 0), s.Lognormal(0, 0)]);
        Assert.Equal<double[]>([3, 3, 3, 3], [s.Uniform(3, 3), s.Triangular(3, 3, 3), s.Normal(3, 0), s.Lognormal(3, 0)]);
        Assert.Equal<double[]>([3, 3, 3, 3], [s.Normal(3, 0, 1, 4), s.Lognormal(3, 0, 1), s.Gamma(2, 2, 3, 3), s.Poisson(9, 2.5, 3.5)]);
        Assert.Equal((false, true), (s.Bernoulli(0), s.Bernoulli(1)));
    }

    [Fact]
    public void Any_arguments_give_a_value_within_the_bounds_or_a_clear_fault()
    {
        double[] odd = [-Infinity, -1, 0, double.Epsilon, 1e-300, 1e-9, 0.5, 1, 40, 1e9, 1e300, Infinity, double.NaN];
        Sampler s = Fit.Stream();
        var choose = new Random(1);
        for (int i = 0; i < 10_000; i++)
        {
            double[] x = choose.GetItems(odd, 5);
            double value;
            try
            {
                value = (i % 9) switch
                {
                    0 => s.Exp(x[2], x[0], x[1]),
                    1 => s.Uniform(x[2], x[3], x[0], x[1]),
                    2 => s.Triangular(x[2], x[3], x[4], x[0], x[1]),
                    3 => s.Normal(x[2], x[3], x[0], x[1]),
                    4 => s.Lognormal(x[2], x[3], x[0], x[1]),
                    5 => s.Gamma(x[2], x[3], x[0], x[1]),
                    6 => s.Beta(x[2], x[3], x[0], x[1]),
                    7 => s.Weibull(x[2], x[3], x[0], x[1]),
                    _ => s.Poisson(x[2], x[0], x[1]),
                };
            }
            catch (SiteException fault)
            {
                Assert.DoesNotContain(": .", fault.Message, StringComparison.Ordinal);
                continue;
            }

            Assert.True(value >= x[0] && value <= x[1], $"Distribution {i % 9} of {string.Join(' ', x)} gave {value}.");
        }
    }

    private static void Refused(Variate draw, string message)
    {
        SiteException fault = Assert.Throws<SiteException>(() => Fit.Sample(draw, 1));
        Assert.Equal((message, Fit.Site), (fault.Message, fault.Site));
    }
}
