namespace Compiled.Simulation.Tests;

public class FailureTests
{
    [Fact]
    public void A_failing_machine_agrees_with_an_independent_simulation()
    {
        var result = FailingMachine.Replicate(_ => { }, Runs.Of(2000));

        result["Completed"].AgreesWith(540.07, 0.74);
        result["Lost"].AgreesWith(7.637, 0.084);
        result["Q"].AgreesWith(6.44, 0.17);
        result["Sojourn"].AgreesWith(64.3, 1.5);
        result["Down"].AgreesWith(0.1056, 0.0014);
    }

    [Fact]
    public void A_failure_cancels_the_job_in_hand()
    {
        var run = new TracedRun(options => new ScriptedFailures().Run(options));

        Assert.Equal([7, 17, 43.5, 50.5, 57.5], run.TimesOf("Unload"));
        Assert.Equal([24, 60.5], run.TimesOf("Fail"));
        Assert.Equal([36.5], run.TimesOf("Repair"));
        run.Result["Lost"].Is(2);
        run.Result["Q"].Is(0.15);
        run.Result["Sojourn"].Is(9.1);
    }

    [Theory]
    [InlineData(1050, 100, 1)]
    [InlineData(2100, 200, 2)]
    [InlineData(5000, 480, 4)]
    public void A_wearing_machine_loses_one_job_after_each_hundred(double until, int good, int lost)
    {
        var result = new WearingMachine().Run(new RunOptions { Until = until });

        result["Good"].Is(good);
        result["Lost"].Is(lost);
    }
}
