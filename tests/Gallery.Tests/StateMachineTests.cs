namespace Compiled.Simulation.Tests;

public class StateMachineTests
{
    [Fact]
    public void A_lamp_controller_leaves_a_state_before_it_acts_and_forgets_its_timer()
    {
        var lamp = new LampController(new(2), new(1, 7));
        var run = new TracedRun(options => lamp.Run(options));

        Assert.Equal(["Start-timer 2", "Stop-timer 7", "Lamp-on 7"], lamp.Sent);
        Assert.Equal(["Wait 2", "Playing 7"], run.Changes("phase"));
        Assert.Equal(7, run.Result.EndTime);
    }

    [Fact]
    public void A_lamp_controller_that_is_left_alone_goes_idle()
    {
        var lamp = new LampController(new(2), new());
        var run = new TracedRun(options => lamp.Run(options));

        Assert.Equal(["Start-timer 2", "Stop-timer 12"], lamp.Sent);
        Assert.Equal(["Wait 2", "Idle 12"], run.Changes("phase"));
    }

    [Fact]
    public void An_event_that_stays_possible_keeps_its_clock()
    {
        var run = new TracedRun(options => new ClockStructure().Run(options));

        Assert.Equal([2, 3, 5, 12, 13], run.TimesOf("Arrive"));
        Assert.Equal([6, 7, 10, 14, 16], run.TimesOf("Depart"));
        run.Result["N"].Is(1.125);
    }

    [Theory]
    [InlineData(new double[0], new double[0], "Loop 20", "End 70")]
    [InlineData(new double[] { 5, 12 }, new double[] { 30 }, "Loop 12", "End 62")]
    [InlineData(new double[] { 5, 12 }, new double[] { 30, 55 }, "Loop 12", "End 55")]
    public void An_input_that_fails_its_guard_leaves_the_timer_running(double[] enter, double[] leave, string loop, string end) =>
        Assert.Equal([loop, end], new TracedRun(options => new GuardedLoop(new(enter), new(leave)).Run(options)).Changes("phase"));

    [Fact]
    public void A_dimmer_brightens_only_on_a_quick_second_press() =>
        Assert.Equal(["Dim 1", "Bright 6", "Off 30", "Dim 40", "Off 55"], new TracedRun(options => new DimmerSwitch().Run(options)).Changes("light"));

    [Fact]
    public void Dining_philosophers_eat_equally()
    {
        var result = new DiningPhilosophers().Run();

        Assert.Equal(10, result.Events);
        Assert.All(["S13", "S24", "S35", "S41", "S52"], pair => result[$"pair.{pair}"].Is(0.2));
        Assert.All(Enumerable.Range(0, 5), k => result[$"Eats[{k}]"].Is(0.4));
    }

    [Fact]
    public void An_adventurer_falls_a_geometric_number_of_times()
    {
        var result = AdventureGame.Replicate(_ => { }, Runs.Of(40_000));

        result["FoundAt"].Estimates(5);
        result["Falls"].Estimates(3.0 / 7);
        result["NeverFell"].Estimates(0.7);
    }

    [Fact]
    public void A_traffic_signal_drops_the_detections_that_come_at_the_wrong_time()
    {
        var run = new TracedRun(options => new ScriptedSignal().Run(options));

        Assert.Equal(["EastWestEnding 10", "EastWestAmber 30", "NorthSouth 35", "NorthSouthEnding 50", "NorthSouthAmber 70", "EastWest 75"], run.Changes("signal.phase"));
        Assert.Equal([3, 32], run.TimesOf("signal.EastWestWaits (dropped)"));
        Assert.Equal([18], run.TimesOf("signal.NorthSouthWaits (dropped)"));
    }

    [Fact]
    public void A_drinks_machine_restarts_its_timer_with_each_coin()
    {
        var run = new TracedRun(options => new DrinksMachine().Run(options));

        Assert.Equal(["1 5"], run.Changes("Cans"));
        Assert.Equal(["5 5"], run.Changes("Change"));
        Assert.Equal(["10 65", "20 85"], run.Changes("Refunded"));
        Assert.Equal([4], run.TimesOf("Insert (dropped)"));
        Assert.Equal([70], run.TimesOf("Abort (dropped)"));
    }

    [Theory]
    [InlineData(4, false, new double[] { 8, 12, 16, 20, 24, 28, 32, 36, 40 }, 0)]
    [InlineData(4, true, new double[] { 8, 16, 24, 32, 40 }, 5)]
    [InlineData(6, false, new double[] { 10, 18, 26, 34 }, 5)]
    public void Coupled_DEVS_follows_its_order_of_selection_at_any_depth(double time, bool generatorFirst, double[] done, int lost)
    {
        var run = new TracedRun(options => new CoupledDevs { ProcessingTime = time, GeneratorFirst = generatorFirst }.Run(options));

        Assert.Equal(done, run.TimesOf("processor.Finish"));
        Assert.Equal(done, run.TimesOf("Collect"));
        run.Result["processor.Lost"].Is(lost);
        run.Result["coupled.inner.Lost"].Is(lost);
    }
}
