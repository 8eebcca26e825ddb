using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Randomness;

public class StreamTests
{
    [Fact]
    public void The_generator_is_xoshiro256_plus_plus()
    {
        var random = new Xoshiro(1, 2, 3, 4);
        Assert.Equal<ulong[]>([41943041, 58720359, 3588806011781223, 3591011842654386], [random.Next(), random.Next(), random.Next(), random.Next()]);
    }

    [Fact]
    public void A_key_is_the_FNV_1a_hash() => Assert.Equal(0x85944171F73967E8, StreamKey.Of("foobar"));

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(0, 0, 1)]
    [InlineData(1, -1, 0)]
    [InlineData(0, 1, 1)]
    public void Neighbouring_streams_are_independent_from_their_first_draw(int seedStep, int replicationStep, int keyStep)
    {
        long[] pairs = new long[256];
        for (int i = 0; i < 200_000; i += 2)
        {
            pairs[(FirstDraw(i) * 16) + FirstDraw(i + 1)]++;
        }

        Fit.Counts(pairs, [.. pairs.Select(_ => 1.0)]);

        int FirstDraw(int i) => (int)new StreamSet(i * seedStep, i * replicationStep).Open((ulong)(i * keyStep), 0).Uniform(0, 16);
    }

    [Fact]
    public void No_two_seeds_replications_or_keys_share_a_stream()
    {
        IEnumerable<int> few = Enumerable.Range(0, 40);
        IEnumerable<double> draws =
            from seed in few
            from replication in few
            from key in few
            select new StreamSet(seed, replication).Open((ulong)key, 0).Uniform(0, 1);
        Assert.Equal(64_000, draws.Distinct().Count());
    }

    [Fact]
    public void Streams_of_one_name_are_one_stream()
    {
        RandomStream named = new("a"), adopted = new();
        using var run = new ManualRun();
        run.Streams.Adopt(adopted, "a");
        run.Streams.Adopt(named, "ignored");
        run.Streams.Adopt((RandomStream)null, "absent");
        Assert.Equal<double[]>(Fit.Sample((ref s) => s.Exp(1), 3, "a"), [named.Exp(1), adopted.Exp(1), run.Streams.Named("a").Exp(1)]);
    }

    [Fact]
    public void Unnamed_streams_are_told_apart_by_first_use()
    {
        (double first, double second) = Draw(swap: false);
        Assert.NotEqual(first, second);
        Assert.Equal((first, second), Draw(swap: true));

        static (double, double) Draw(bool swap)
        {
            RandomStream a = new(), b = new();
            using var run = new ManualRun();
            return ((swap ? b : a).Exp(1), (swap ? a : b).Exp(1));
        }
    }

    [Fact]
    public void A_named_stream_follows_the_run_and_an_unnamed_one_refuses_a_second()
    {
        RandomStream named = new("a"), unnamed = new();
        double[] expected = Fit.Sample((ref s) => s.Exp(1), 2, "a");
        using var outer = new ManualRun();
        unnamed.Exp(1);
        Assert.Equal(expected[0], named.Exp(1));
        using (new ManualRun())
        {
            Assert.Equal(expected[0], named.Exp(1));
            Assert.Contains("two runs", Assert.Throws<InvalidOperationException>(() => unnamed.Exp(1)).Message, StringComparison.Ordinal);
        }

        Assert.Equal(expected[1], named.Exp(1));
    }

    [Fact]
    public void Nothing_is_drawn_outside_a_run()
    {
        Assert.Throws<InvalidOperationException>(() => new RandomStream("a").Exp(1));
        Assert.Throws<InvalidOperationException>(() => Sim.Exp(1));
    }

    [Fact]
    public void Sim_reads_the_clock_and_stops_the_run()
    {
        using var run = new ManualRun();
        run.Engine.Now = 4;
        Sim.Stop();
        Assert.Equal((4.0, true), (Sim.Now, run.Engine.Stopped));
    }

    [Fact]
    public void A_call_of_Sim_keeps_its_numbers_when_it_moves_or_other_calls_draw()
    {
        double[] alone;
        using (new ManualRun())
        {
            alone = [Sim.Exp(1, line: 10), Sim.Exp(1, line: 10), Sim.Exp(1, line: 11)];
        }

        using var run = new ManualRun();
        Sim.Normal(0, 1, line: 50, file: "moved.cs");
        double elsewhere = Sim.Exp(1, caller: "Other");
        double first = Sim.Exp(1, line: 50, file: "moved.cs");
        double neighbour = Sim.Exp(1, line: 20, file: "moved.cs");
        Assert.Equal<double[]>(alone, [first, Sim.Exp(1, line: 50, file: "moved.cs"), neighbour]);
        Assert.Equal(4, alone.Append(elsewhere).Distinct().Count());
    }

    [Fact]
    public void Drawing_allocates_nothing()
    {
        using var run = new ManualRun();
        var stream = new RandomStream("a");
        double[] weights = [1, 2, 3];
        DrawEach();
        long before = GC.GetAllocatedBytesForCurrentThread();
        DrawEach();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void DrawEach()
        {
            for (int i = 0; i < 1000; i++)
            {
                _ = stream.Exp(1) + stream.Normal(0, 1, 5) + stream.Beta(2, 2, 0.99) + stream.Discrete(weights, weights, 2);
                _ = Sim.Exp(1) + Sim.Gamma(2, 1, 30) + Sim.Poisson(50, 90) + Sim.Triangular(1, 2, 3, 2) + Sim.Discrete(weights);
            }
        }
    }
}
