namespace Compiled.Simulation.Tests;

public class ModularLineTests
{
    [Fact]
    public void A_server_of_three_objects_falls_behind_its_arrivals()
    {
        var run = new TracedRun(options => new ThreeObjectServer().Run(options));

        run.Result["generator.Arrived"].Is(25);
        Assert.Equal(Every(10, from: 18, to: 198), run.TimesOf("machine.Complete"));
        Assert.Equal(5, run.Result["buffer.Jobs"].Final);
        run.Result["buffer.Jobs"].Is(2.3);
    }

    [Fact]
    public void A_terminator_beats_the_last_arrival_since_its_timer_started_first()
    {
        var result = new TerminatedServer().Run();

        result["generator.Arrived"].Is(24);
        Assert.Equal(4, result["buffer.Jobs"].Final);
    }

    [Theory]
    [InlineData(0, 24, 0, 0)]
    [InlineData(1, 18, 5, 2.16)]
    [InlineData(2, 14, 3, 1.29)]
    public void A_machine_line_with_constant_times_backs_up(int k, int completed, int left, double waiting)
    {
        var result = new MachineLine { Gap = 4, Times = [3, 5, 6], Exponential = false }.Run(new RunOptions { Until = 100, Warmup = 0 });

        result[$"machines[{k}].Completed"].Is(completed);
        Assert.Equal(left, result[$"buffers[{k}].Jobs"].Final);
        result[$"buffers[{k}].Jobs"].Is(waiting);
    }

    [Fact]
    public void A_machine_line_meets_Jacksons_formulas()
    {
        var result = MachineLine.Replicate(_ => { }, Runs.Long(1_000_000));

        result["buffers[0].Jobs"].Estimates(0.5);
        result["buffers[1].Jobs"].Estimates(3.2);
        result["buffers[2].Jobs"].Estimates(0.9);
    }

    [Fact]
    public void Two_machines_with_constant_times_take_turns()
    {
        var run = new TracedRun(options => new MachineGroup { Time = 5, Exponential = false }.Run(options with { Warmup = 0 }), until: 30);

        run.Result["generator.Arrived"].Is(15);
        Assert.Equal(Every(5, from: 7, to: 27), run.TimesOf("machines[0].Complete"));
        Assert.Equal(Every(5, from: 9, to: 29), run.TimesOf("machines[1].Complete"));
        Assert.Equal(3, run.Result["buffer.Jobs"].Final);
        run.Result["buffer.Jobs"].Is(1.2);
    }

    [Fact]
    public void Two_machines_meet_Erlangs_formula() => MachineGroup.Replicate(_ => { }, Runs.Long(200_000))["buffer.Jobs"].Estimates(27.0 / 14);

    [Fact]
    public void Two_machines_that_finish_together_do_not_both_take_the_last_job()
    {
        var run = new TracedRun(options => new PreloadedGroup().Run(options));

        Assert.Equal([5, 10], run.TimesOf("machines[0].Complete"));
        Assert.Equal([5], run.TimesOf("machines[1].Complete"));
        Assert.Equal(0, run.Result["buffer.Jobs"].Final);
    }

    [Fact]
    public void Conveyors_fill_up_behind_the_slowest_machine()
    {
        var run = new TracedRun(options => new ConveyorLinkedMachines { Exponential = false }.Run(options), until: 100);

        Assert.Equal([28, 24, 21], Enumerable.Range(0, 3).Select(k => run.Result[$"machines[{k}].Unloaded"].Mean));
        run.Result["machines[0].phase.Blocked"].Is(0.42);
        run.Result["machines[1].phase.Blocked"].Is(0.2);
        run.Result["machines[2].phase.Blocked"].Is(0);
        Assert.Equal([2, 4, 6, 8, 10, 12, 15, 18, 22, 26], run.TimesOf("machines[0].Grant")[..10]);
        Assert.Equal(Every(4, from: 18, to: 98), run.TimesOf("machines[2].Grant"));
    }

    [Fact]
    public void Machines_linked_by_conveyors_agree_with_an_independent_simulation()
    {
        var result = ConveyorLinkedMachines.Replicate(_ => { }, Runs.Of(400));

        result["machines[2].Unloaded"].AgreesWith(395.4, 1.9);
        result["machines[0].phase.Blocked"].AgreesWith(0.5978, 0.0031);
        result["machines[1].phase.Blocked"].AgreesWith(0.3957, 0.0043);
    }

    [Fact]
    public void A_main_module_collects_the_measures_of_its_work_station()
    {
        var result = MeasuredWorkStation.Replicate(_ => { }, Runs.Long(500_000));

        result["InQueue"].Estimates(1.6);
        result["Utilisation"].Estimates(0.8);
    }

    [Fact]
    public void A_slow_third_station_blocks_the_two_before_it()
    {
        var run = new TracedRun(options => new FourStationLine { Parts = 8, Gap = 1, Times = [1, 2, 5, 3], Places = [1, 1, 1], Exponential = false }.Run(options));

        Assert.Equal([1, 2, 3, 5, 8, 13, 18, 23], run.TimesOf("first.Unload"));
        Assert.Equal(Every(5, from: 11, to: 46), run.TimesOf("Leave"));
        run.Result["first.phase.Blocked"].Is(15.0 / 46);
        run.Result["inner[0].phase.Blocked"].Is(16.0 / 46);
        run.Result["inner[1].phase.Blocked"].Is(0);
        run.Result["last.phase.Blocked"].Is(0);
    }

    [Fact]
    public void Four_stations_that_never_lack_parts_meet_their_Markov_chain()
    {
        const double Measured = 20_000;
        var result = FourStationLine.Replicate(m => (m.Parts, m.Gap) = (int.MaxValue, 1), Runs.Long(Measured));

        result["first.phase.Idle"].Is(0);
        result["Completed"].Estimates(0.63361 * Measured);
        result["first.phase.Blocked"].Estimates(0.36639);
        result["inner[0].phase.Blocked"].Estimates(0.17823);
        result["inner[1].phase.Blocked"].Estimates(0.11177);
        result["last.phase.Blocked"].Is(0);
        result["buffers[0].Contents"].Estimates(1.48215);
        result["buffers[1].Contents"].Estimates(0.40886);
        result["buffers[2].Contents"].Estimates(0.70776);
    }

    [Fact]
    public void Four_stations_agree_with_an_independent_simulation() =>
        FourStationLine.Replicate(_ => { }, Runs.Of(200))["TimeInSystem"].AgreesWith(10.26, 0.12);

    [Fact]
    public void A_network_of_ready_modules_meets_Jacksons_formulas()
    {
        // With the rework, jobs reach the first station at the rate 0.5 / (1 - 0.5 * 0.4), and each of the others at half that.
        var result = ReworkNetwork.Replicate(_ => { }, Runs.Long(100_000));

        result["servers[0].Busy"].Estimates(0.625);
        result["servers[1].Busy"].Estimates(0.5);
        result["servers[2].Busy"].Estimates(1);
        result["queues[0].Waiting"].Estimates(25.0 / 24);
        result["queues[1].Waiting"].Estimates(0.5);
        result["queues[2].Waiting"].Estimates(1.0 / 3);
        result["sink.TimeInSystem"].Estimates(8);
    }

    private static IEnumerable<double> Every(int step, int from, int to) => Enumerable.Range(0, (to - from) / step + 1).Select(k => (double)from + k * step);
}
