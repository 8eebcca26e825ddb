namespace Compiled.Simulation.Tests;

public class SingleServerTests
{
    [Fact]
    public void A_scripted_server_follows_the_hand_trace()
    {
        var run = new TracedRun(options => new ScriptedServer().Run(options));

        Assert.Equal(
            ["Arrive 3", "Load 3", "Arrive 5", "Unload 6", "Load 6", "Unload 8", "Arrive 9", "Load 9", "Arrive 10.5", "Arrive 12", "Unload 13.5", "Load 13.5"],
            run.Steps);
        Assert.Equal([1, 0, 1, 1, 0, 0, 1, 0, 1, 2, 2, 1], run.Column("Q"));
        Assert.Equal([1, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 0], run.Column("M"));
    }

    [Fact]
    public void A_scripted_server_has_the_statistics_worked_by_hand()
    {
        var server = new ScriptedServer();
        var result = server.Run();

        Assert.Equal(12, result.Events);
        Assert.Equal([0, 1, 0, 3], server.Waits);
        result["Q"].Is(7.0 / 15);
        result["Busy"].Is(11.0 / 15);
    }

    [Fact]
    public void A_scripted_server_ends_with_an_arrival_and_a_departure_pending()
    {
        var run = new TracedRun(options => new ScriptedServer().Run(options), until: 50);

        Assert.Equal(["Arrive 15.5", "Unload 16.5", "Load 16.5"], run.Steps[12..]);
    }

    [Fact]
    public void A_Markovian_queue_meets_the_MM1_formulas()
    {
        var result = MarkovianServer.Replicate(_ => { }, Runs.Long(100_000));

        result["Busy"].Estimates(0.4);
        result["Q"].Estimates(0.266667);
        result["Wait"].Estimates(1.333333);
    }

    [Fact]
    public void A_fully_loaded_server_agrees_with_an_independent_simulation_and_its_own_sums()
    {
        var result = SelfMeasuringServer.Replicate(_ => { }, Runs.Of(10_000));

        result["AQL"].AgreesWith(4.793, 0.046);
        result["Busy"].AgreesWith(0.9305, 0.0008);
        result["Completed"].AgreesWith(92.58, 0.08);
        Assert.All(result["AQL"].Values.Zip(result["Q"].Values), pair => Assert.Equal(pair.First, pair.Second, tolerance: 1e-10));
    }

    [Fact]
    public void A_guard_in_Load_settles_a_simultaneous_arrival_and_departure() =>
        AssertOneJobAtATime(new TiedServer { Guarded = true }.Run());

    [Fact]
    public void A_priority_settles_a_simultaneous_arrival_and_departure() =>
        AssertOneJobAtATime(new PacedMachine().Run());

    private static void AssertOneJobAtATime(RunResult result)
    {
        result["Arrived"].Is(7);
        result["Completed"].Is(4);
        result["Q"].Is(1);
        Assert.Equal(2, result["Q"].Final);
        Assert.Equal(0, result["M"].Final);
        Assert.Equal(0, result["M"].Min);
    }
}
