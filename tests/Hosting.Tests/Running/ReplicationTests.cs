namespace Compiled.Simulation.Tests;

public class ReplicationTests
{
    [Theory]
    [InlineData(7, 2)]
    [InlineData(7, 5)]
    [InlineData(20_000, 3)]
    public void Results_are_the_same_on_any_number_of_threads(int replications, int threads) =>
        Assert.Equal(Figures(Replicate(replications, 1)), Figures(Replicate(replications, threads)));

    [Fact]
    public void Replications_differ_and_do_not_depend_on_how_many_follow()
    {
        RunResult seven = Replicate(7, 2);

        Assert.Equal(seven["Q"].Values.Take(3), Replicate(3, 2)["Q"].Values);
        Assert.Equal(7, seven["Q"].Values.Distinct().Count());
        Assert.All(seven["Starts"].Values, starts => Assert.Equal(1, starts));
    }

    [Fact]
    public void A_model_object_is_replication_one_and_keeps_its_final_state()
    {
        var model = new Shop();

        RunResult result = model.Run(new RunOptions { Seed = 11 });

        Assert.Equal(Replicate(3, 2)["Q"].Values[0], result["Q"].Mean);
        Assert.Equal(result["Served"].Mean, model.Served);
    }

    [Fact]
    public void A_model_object_runs_once()
    {
        var model = new Shop();
        Assert.Contains("Replicate", Assert.Throws<ArgumentException>(() => model.Run(new RunOptions { Replications = 2 })).Message);

        model.Run();

        Assert.Contains("already run", Assert.Throws<InvalidOperationException>(() => model.Run()).Message);
    }

    [Fact]
    public void A_few_replications_run_side_by_side()
    {
        using var all = new Barrier(3);

        RunResult result = Simulator.Replicate(
            () => new Script().At(1, m => m.Count = all.SignalAndWait(TimeSpan.FromMinutes(1)) ? 1 : 0),
            new RunOptions { Replications = 3, Threads = 3 });

        Assert.Equal([1, 1, 1], result["Count"].Values);
    }

    [Fact]
    public void Cancelling_keeps_the_finished_replications()
    {
        using var source = new CancellationTokenSource();
        int made = 0;
        void Forever(Script model)
        {
            source.Cancel();
            model.Later(1, Forever);
        }

        var cancelled = Assert.Throws<RunCanceledException>(() => Simulator.Replicate(
            () => new Script { Count = ++made }.At(1, made < 4 ? _ => { } : Forever),
            new RunOptions { Replications = 100, Threads = 1 },
            cancellationToken: source.Token));

        Assert.Equal([1, 2, 3], cancelled.Finished["Count"].Values);
        Assert.Equal((3, source.Token), (cancelled.Finished.Events, cancelled.CancellationToken));
    }

    [Fact]
    public void Progress_is_reported_within_a_replication()
    {
        using var source = new CancellationTokenSource();
        RunProgress seen = default;
        var progress = new Callback(value =>
        {
            seen = value;
            source.Cancel();
        });

        Assert.Throws<RunCanceledException>(() => Simulator.Run(new Ticker(), new RunOptions { Until = 1e15 }, progress, source.Token));

        Assert.Equal(0, seen.Finished);
        Assert.Equal(seen.Events / 1e15, seen.Fraction);
        Assert.True(seen.Events > 0);
    }

    [Fact]
    public void Progress_ends_with_the_totals()
    {
        RunProgress last = default;

        RunResult result = Simulator.Replicate(() => new Shop(), new RunOptions { Replications = 4 }, new Callback(value => last = value));

        Assert.Equal(new RunProgress(4, 4, 1, result.Events), last);
    }

    [Fact]
    public void A_routine_can_run_another_model_and_keep_its_own_clock()
    {
        RunResult result = new Script().At(3, m => { new Shop().Run(); m.Seen.Add(Sim.Now); }).Run();

        Assert.Equal(3, result["Seen"].Mean);
    }

    private static RunResult Replicate(int replications, int threads) =>
        Simulator.Replicate(() => new Shop(), new RunOptions { Seed = 11, Replications = replications, Threads = threads });

    private static long[] Figures(RunResult result) =>
    [
        result.Events,
        .. result.Statistics
            .SelectMany(s => s.Values.Concat([s.Mean, s.HalfWidth, s.Min, s.Max, s.Final, s.Count, s.StandardDeviation]))
            .Select(BitConverter.DoubleToInt64Bits),
    ];

    private sealed class Callback(Action<RunProgress> report) : IProgress<RunProgress>
    {
        public void Report(RunProgress value) => report(value);
    }
}
