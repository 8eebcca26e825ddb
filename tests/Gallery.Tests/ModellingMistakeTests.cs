namespace Compiled.Simulation.Tests;

/// <summary>A wrong model runs as written: the simulator must not hide the mistake.</summary>
public class ModellingMistakeTests
{
    [Fact]
    public void When_Load_adds_a_machine_no_job_ever_waits()
    {
        var result = SelfMeasuringServer.Replicate(m => m.LoadAddsAMachine = true, Runs.Of(20));

        Assert.InRange(result["Completed"].Mean, 90, 110);
        result["AQL"].Is(0);
        Assert.Equal(0, result["Q"].Max);
    }

    [Fact]
    public void An_unsettled_tie_loads_one_machine_twice()
    {
        var run = new TracedRun(options => new TiedServer().Run(options), until: 12);

        Assert.Equal(
            ["Arrive 0", "Load 0", "Arrive 4", "Unload 6", "Load 6", "Arrive 8", "Unload 12", "Arrive 12", "Load 12", "Load 12"],
            run.Steps);
        Assert.Equal([1, 0, 0, 1, 0, 0, 1, 1, 0, -1], run.Column("M"));
        Assert.Equal(0, run.Result["Q"].Final);
    }

    [Fact]
    public void An_unsettled_tie_finishes_two_jobs_at_once()
    {
        Assert.Equal([6, 12, 18, 18], new TracedRun(options => new TiedServer().Run(options), until: 18).TimesOf("Unload"));
        Assert.Equal(-1, new TiedServer().Run(new RunOptions { Until = 17 })["M"].Min);
    }

    [Fact]
    public void Cancelling_too_late_lets_a_customer_leave_while_in_service()
    {
        var run = new TracedRun(options => new LateCancel().Run(options));

        Assert.Equal(["Enter 0", "Load 0", "Leave 6", "Unload 10"], run.Steps);
        Assert.Equal([1, 0, -1, -1], run.Column("Q"));
    }

    [Fact]
    public void The_queue_of_an_overloaded_line_grows_with_the_run() =>
        AssertGrowsInProportion("Q[0]", options => TandemLine.Replicate(m => m.MeanGap = 3, options));

    [Fact]
    public void The_queue_of_an_overloaded_shop_grows_with_the_run() =>
        AssertGrowsInProportion("Q[2]", options => JobShop.Replicate(_ => { }, options));

    private static void AssertGrowsInProportion(string queue, Func<RunOptions, RunResult> replicate)
    {
        double AverageUntil(double end) => replicate(Runs.Long(end, warmup: 0))[queue].Mean;

        Assert.InRange(AverageUntil(20_000) / AverageUntil(5000), 3.5, 4.5);
    }
}
