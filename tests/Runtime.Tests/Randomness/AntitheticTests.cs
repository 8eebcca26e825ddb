using Compiled.Simulation.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Compiled.Simulation.Tests.Randomness;

public class AntitheticTests
{
    private static readonly Dictionary<string, Variate> Draws = new()
    {
        ["uniform"] = (ref Sampler s) => s.Uniform(2, 5),
        ["triangular"] = (ref Sampler s) => s.Triangular(1, 2, 6),
        ["normal"] = (ref Sampler s) => s.Normal(3, 2),
        ["lognormal"] = (ref Sampler s) => s.Lognormal(3, 2),
        ["Erlang"] = (ref Sampler s) => s.Erlang(3, 2),
        ["gamma"] = (ref Sampler s) => s.Gamma(0.03, 2),
        ["beta"] = (ref Sampler s) => s.Beta(0.4, 0.6),
        ["Weibull"] = (ref Sampler s) => s.Weibull(1.5, 2),
        ["Poisson"] = (ref Sampler s) => s.Poisson(40),
        ["Bernoulli"] = (ref Sampler s) => s.Bernoulli(0.3) ? 1 : 0,
        ["index"] = (ref Sampler s) => s.Discrete([1, 0, 2, 3]),
        ["unsorted values"] = (ref Sampler s) => s.Discrete([9, 1, 5], [1, 2, 3]),
        ["binomial"] = (ref Sampler s) => s.Binomial(90, 0.2),
        ["geometric"] = (ref Sampler s) => s.Geometric(0.2),
        ["negative binomial"] = (ref Sampler s) => s.NegativeBinomial(2, 0.2),
        ["Johnson"] = (ref Sampler s) => s.Johnson(1, -2, 10, 3),
        ["house"] = (ref Sampler s) => s.House(0, 4, 1, 0.1),
        ["continuous"] = (ref Sampler s) => s.Continuous([0.2, 1], [1, 3]),
        ["cut exponential"] = (ref Sampler s) => s.Exp(1, atLeast: 2000),
        ["cut uniform"] = (ref Sampler s) => s.Uniform(0, 9, atMost: 4),
        ["cut triangular"] = (ref Sampler s) => s.Triangular(1, 2, 6, atLeast: 1.5, atMost: 4),
        ["cut normal"] = (ref Sampler s) => s.Normal(0, 1, atLeast: 50),
        ["cut lognormal"] = (ref Sampler s) => s.Lognormal(3, 2, atMost: 0.01),
        ["cut Erlang"] = (ref Sampler s) => s.Erlang(3, 2, atLeast: 1, atMost: 9),
        ["cut gamma"] = (ref Sampler s) => s.Gamma(0.5, 1, atLeast: 1000),
        ["cut beta"] = (ref Sampler s) => s.Beta(2, 50, atLeast: 0.9),
        ["cut Weibull"] = (ref Sampler s) => s.Weibull(2, 1, atLeast: 0.5, atMost: 2),
        ["cut Poisson"] = (ref Sampler s) => s.Poisson(4, atLeast: 60),
        ["cut values"] = (ref Sampler s) => s.Discrete([9, 1, 5, 3], [1, 2, 3, 1], atLeast: 2),
    };

    public static TheoryData<string> Names => [.. Draws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_draw_rises_with_one_uniform_number_and_keeps_its_law(string name)
    {
        const int Count = 3000;
        double[] units = Sample((ref Sampler s) => s.Uniform(0, 1), Count, Pairing.First);

        double[] both = [.. Sample(Draws[name], Count, Pairing.First), .. Sample(Draws[name], Count, Pairing.Second)];

        double[] byUnit = [.. units.Concat(units.Select(u => 1 - u)).Zip(both).OrderBy(pair => pair.First).Select(pair => pair.Second)];
        Assert.Equal(both.Order(), byUnit);
        double[] plain = Sample(Draws[name], 10 * Count, Pairing.None);
        foreach (double cut in new[] { 0.1, 0.5, 0.9 }.Select(share => byUnit[(int)(share * byUnit.Length)]))
        {
            Assert.Equal(plain.Count(x => x <= cut) / (10.0 * Count), both.Count(x => x <= cut) / (2.0 * Count), 4 * 0.5 / Math.Sqrt(Count));
        }
    }

    [Fact]
    public void Exponential_partners_are_complementary()
    {
        const int Count = 200_000;
        double[] first = Sample((ref Sampler s) => s.Exp(1), Count, Pairing.First);
        double[] second = Sample((ref Sampler s) => s.Reserve() > 0 ? s.ReservedExp(1) : double.NaN, Count, Pairing.Second);

        Assert.InRange(first.Zip(second, (x, y) => Math.Abs(Math.Exp(-x) + Math.Exp(-y) - 1)).Max(), 0, 1e-11);
        Inputs.Samples.Estimate(first.Chunk(5000).Zip(second.Chunk(5000), (x, y) => Correlation.Pearson(x, y)), -0.644934);
    }

    [Fact]
    public void The_streams_of_a_part_are_paired_too()
    {
        static double Drawn(Pairing pairing) => new StreamSet(1, 0, pairing: pairing).OfPart("line").Named("gaps").Uniform(0, 1);

        Assert.Equal(1, Drawn(Pairing.First) + Drawn(Pairing.Second), 1e-15);
    }

    [Fact]
    public void Arenas_steps_are_sorted_in_a_pair()
    {
        using var run = new ManualRun(pairing: Pairing.First);
        double[] pairs = [0.2, 9, 0.7, 1, 1, 5];

        Assert.Equal((1, 5, 9), (Cells.Steps(0.1, pairs), Cells.Steps(0.6, pairs), Cells.Steps(0.9, pairs)));
    }

    private static double[] Sample(Variate draw, int count, Pairing pairing)
    {
        Sampler sampler = new StreamSet(1, 0, pairing: pairing).Open(StreamKey.Of("test"), Fit.Site);
        return [.. Enumerable.Range(0, count).Select(_ => draw(ref sampler))];
    }
}
