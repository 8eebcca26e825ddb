using System.Runtime.Intrinsics;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Randomness;

public class ExponentialBlockTests
{
    [Fact]
    public void The_logarithm_has_twelve_digits()
    {
        var random = new Random(1);
        double[] edges = [Math.ScaleB(1, -52), 0.5, Math.Sqrt(0.5), Math.BitDecrement(Math.Sqrt(0.5)), Math.BitDecrement(1), 1];
        foreach (double x in edges.Concat(Enumerable.Range(0, 100_000).Select(i => Math.ScaleB(1 - random.NextDouble(), -(i % 40)))))
        {
            double found = VectorLog.Negated(Vector256.Create(x))[0];
            Assert.Equal(-Math.Log(x), found, -1e-12 * Math.Log(x));
            Assert.False(double.IsNegative(found));
        }
    }

    [Theory]
    [InlineData(ExponentialBlock.Small)]
    [InlineData(ExponentialBlock.Large)]
    public void The_numbers_do_not_depend_on_how_they_are_read(int size)
    {
        var seeds = new Xoshiro(1, 2, 3, 4);
        var shelf = new BlockShelf();
        shelf.Lend(ExponentialBlock.Large + 16).AsSpan().Fill(double.NaN);
        shelf.TakeAllBack();
        var plain = new Sampler(seeds, 0, new ExponentialBlock(ExponentialBlock.Large, null));
        var mixed = new Sampler(seeds, 0, new ExponentialBlock(size, shelf));
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            Assert.Equal(plain.Exp(2), mixed.Exp(2));
            for (int left = random.Next(mixed.Reserve() + 1); left > 0; left--)
            {
                Assert.Equal(plain.Exp(2), mixed.ReservedExp(2));
            }

            int count = random.Next(mixed.Reserve(3) + 1);
            ExpCursor cursor = mixed.Lend();
            cursor.LookAhead(3);
            for (int i = 0; i < count; i++)
            {
                Assert.Equal(plain.Exp(3), cursor.Exp(3));
            }

            mixed.TakeBack(cursor);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Neighbours_in_a_block_are_uncorrelated(int lag)
    {
        double[] draws = [.. Fit.Sample((ref s) => s.Exp(1), 400_000)];
        double correlation = draws.Zip(draws.Skip(lag), (first, second) => (first - 1) * (second - 1)).Average();
        Assert.Equal(0, correlation, 4 / Math.Sqrt(draws.Length));
    }
}
