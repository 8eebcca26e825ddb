namespace Compiled.Simulation.Tests;

public class LineTests
{
    [Fact]
    public void A_two_stage_line_agrees_with_an_independent_simulation()
    {
        var result = TwoStageLine.Replicate(_ => { }, Runs.Of(4000));

        result["Q1"].AgreesWith(5.304, 0.078);
        result["Q2"].AgreesWith(0.2471, 0.0041);
        result["Completed"].AgreesWith(92.93, 0.12);
    }

    [Fact]
    public void An_overloaded_tandem_line_agrees_with_an_independent_simulation()
    {
        var result = TandemLine.Replicate(m => m.MeanGap = 3, new RunOptions { Replications = 3000, Warmup = 0, Until = 500 });

        result["Q[0]"].AgreesWith(34.31, 0.23);
        result["Q[1]"].AgreesWith(2.372, 0.046);
        result["Q[2]"].AgreesWith(0.737, 0.011);
        result["Completed"].AgreesWith(93.76, 0.22);
    }

    [Fact]
    public void A_stable_tandem_line_meets_Jacksons_formulas()
    {
        var result = TandemLine.Replicate(_ => { }, Runs.Long(500_000));

        result["Q[0]"].Estimates(25.0 / 6);
        result["Q[1]"].Estimates(4.0 / 3);
        result["Q[2]"].Estimates(0.5);
        result["Sojourn"].Estimates(48);
    }

    [Fact]
    public void A_line_with_a_small_buffer_meets_its_Markov_chain()
    {
        var result = BufferedLine.Replicate(_ => { }, Runs.Long(200_000));

        result["Q1"].Estimates(1.276224);
        result["Q2"].Estimates(0.693911);
        result["First.Blocked"].Estimates(0.124634);
    }

    [Fact]
    public void A_line_without_buffers_meets_its_Markov_chain()
    {
        const double Measured = 10_000;
        var result = UnbufferedLine.Replicate(_ => { }, Runs.Long(Measured, warmup: 100));

        result["Completed"].Estimates(22.0 / 39 * Measured);
        result["Line[0].Blocked"].Estimates(17.0 / 39);
        result["Line[1].Blocked"].Estimates(9.0 / 39);
    }

    [Fact]
    public void A_line_with_a_time_limit_discards_as_the_formula_for_constant_patience_says()
    {
        var result = TimeLimitedLine.Replicate(_ => { }, Runs.Long(200_000));

        result["Q1"].Estimates(0.9);
        result["ShareDiscarded"].Estimates(0.225397);
    }

    [Fact]
    public void A_conveyor_line_agrees_with_an_independent_simulation()
    {
        var result = ConveyorLine.Replicate(_ => { }, Runs.Of(1500));

        result["Conveyor"].AgreesWith(8.477, 0.016);
        result["TimeOnConveyor"].AgreesWith(126.45, 0.41);
        result["Completed"].AgreesWith(330.38, 0.63);
        result["Blocked"].AgreesWith(0.3185, 0.0017);
    }

    [Fact]
    public void An_inline_cell_is_held_back_by_its_shelves()
    {
        var run = new TracedRun(options => new InlineCell().Run(options));

        Assert.Equal([0, 10, 20, 34.25, 44.25, 54.25, 68.5, 78.5, 88.5], run.TimesOf("FirstGlassIn"));
        Assert.Equal([34.25, 44.25, 54.25, 68.5, 78.5, 88.5], run.TimesOf("Depart"));
    }

    [Fact]
    public void An_inline_cell_has_the_statistics_worked_by_hand()
    {
        var result = new InlineCell().Run();

        result["InStocker"].Is(2.5425);
        result["AwaitingRobot"].Is(0.09);
        result["RobotBusy"].Is(0.9);
        Assert.Equal(6, result["InStocker"].Final);
        Assert.Equal(0, result["AwaitingRobot"].Final);
        Assert.Equal(0, result["EmptyShelves"].Final);
        Assert.Equal(0, result["RobotBusy"].Final);
    }
}
