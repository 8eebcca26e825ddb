namespace Compiled.Simulation.Tests;

public class FlowPitfallTests
{
    [Theory]
    [InlineData(1, new[] { "A 0-6", "B 6-9", "C 9-11" }, 3, 0.55)]
    [InlineData(2, new[] { "B left 6", "A 0-6", "C 6-8" }, 2, 0.4)]
    public void Of_a_release_and_a_deadline_at_one_instant_the_first_scheduled_wins(int steps, string[] log, int served, double busy)
    {
        var model = new PlannedServer(new("A", 0, 6) { Steps = steps }, new("B", 2, 3) { Patience = 4 }, new("C", 3, 2));
        var result = model.Run(new RunOptions { Until = 20 });

        Assert.Equal(log, model.Log);
        result["server.Seized"].Is(served);
        result["server.Reneged"].Is(3 - served);
        result["server.Busy"].Is(busy);
        Assert.Equal((0, 0), (result["server.Busy"].Final, result["server.Waiting"].Final));
    }

    [Fact]
    public void After_a_cut_in_capacity_nobody_starts_until_a_unit_is_really_free()
    {
        var model = new PlannedServer(new("A", 0, 5), new("B", 0, 7), new("C", 0, 9), new("D", 0, 2)) { Prepare = server => server.Follow(new Timetable((3, 4), (1, 100))) };
        var result = model.Run(new RunOptions { Until = 12 });

        Assert.Equal(["A 0-5", "B 0-7", "C 0-9", "D 9-11"], model.Log);
        result["server.Busy"].Is(23.0 / 12);
        result["server.Waiting"].Is(0.75);
    }

    [Fact]
    public void Utilization_is_busy_time_over_capacity_time()
    {
        var result = ClosedForAWhile().Run(new RunOptions { Until = 10 });

        result["server.Utilization"].Is(0.5);
        result["server.Busy"].Is(1.2);
        result["server.Capacity"].Is(2.4);
        result["server.Waiting"].Is(0.2);
    }

    [Fact]
    public void Utilization_without_capacity_is_undefined()
    {
        var result = ClosedForAWhile().Run(new RunOptions { Warmup = 4.5, Until = 5.5 });

        Assert.Equal(double.NaN, result["server.Utilization"].Mean);
        result["server.Waiting"].Is(1);
    }

    [Theory]
    [InlineData(Preempted.Resume, "L 0-16", "W 16-17", 17)]
    [InlineData(Preempted.Restart, "L 0-21", "W 21-22", 22)]
    public void Work_that_is_preempted_twice_ends_once_and_before_its_equals(Preempted rule, string preempted, string waiter, double busyTime)
    {
        var model = new PlannedServer(
            new("L", 0, 10) { Priority = 1, IfPreempted = rule },
            new("W", 1, 1) { Priority = 1 },
            new("U", 3, 2) { Preempts = true },
            new("V", 7, 4) { Preempts = true });
        var result = model.Run(new RunOptions { Until = 30 });

        Assert.Equal(["U 3-5", "V 7-11", preempted, waiter], model.Log);
        result["server.Busy"].Is(busyTime / 30);
        result["server.Preempted"].Is(2);
    }

    [Theory]
    [InlineData(false, 7)]
    [InlineData(true, 4)]
    public void Flows_run_up_to_and_at_the_end_time_and_the_clock_stops_there(bool onlyTheFirst, double final)
    {
        var result = new FlowsAroundTheEnd { OnlyTheFirst = onlyTheFirst }.Run();

        Assert.Equal(10, result.EndTime);
        result["X"].Is(3.2);
        Assert.Equal((0, 4, final), (result["X"].Min, result["X"].Max, result["X"].Final));
    }

    [Fact]
    public void A_warm_up_restarts_the_statistics_and_keeps_the_entities()
    {
        var result = new ThreeEntities { Gap = 1, Work = 4 }.Run(new RunOptions { Warmup = 4, Until = 14 });

        result["Job.In"].Is(0);
        result["Job.Out"].Is(3);
        result["Job.InProgress"].Is(1.2);
        result["Job.FlowTime"].Is(7);
        result["server.Busy"].Is(0.8);
        Assert.Equal((0, 2), (result["Job.InProgress"].Min, result["Job.InProgress"].Max));
        Assert.Equal((4, 10), (result["Job.FlowTime"].Min, result["Job.FlowTime"].Max));
    }

    [Fact]
    public void A_started_flow_goes_behind_what_is_due_and_between_the_priorities_of_events()
    {
        var model = new SimultaneousFlows();
        model.Run();

        Assert.Equal(["A 5", "F 5", "B 5", "C 5", "E 5", "G 5", "D 5"], model.Log);
    }

    [Fact]
    public void Delays_that_end_together_end_in_the_order_in_which_they_began()
    {
        var model = new SimultaneousSleepers();
        model.Run();

        Assert.Equal(Enumerable.Range(0, 1000), model.Order);
    }

    [Fact]
    public void Cancelling_hits_only_its_own_entity_and_never_moves_the_clock()
    {
        var model = new CancelledFlows();
        var result = model.Run();

        Assert.Equal(["Ring(1) 2", "Tidy 3", "Ring(3) 5", "Last 6"], model.Log);
        Assert.Equal(6, result.EndTime);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void Results_are_the_same_on_any_number_of_threads(int threads)
    {
        var actual = Replicate(7, threads);

        Assert.All(Replicate(7, threads: 1).Statistics, expected =>
        {
            Assert.Equal(expected.Values, actual[expected.Name].Values);
            Assert.Equal(expected.Mean, actual[expected.Name].Mean);
            Assert.Equal(expected.HalfWidth, actual[expected.Name].HalfWidth);
        });
    }

    [Fact]
    public void Each_replication_has_its_own_numbers_and_state_however_many_there_are()
    {
        var result = Replicate(7, threads: 2);

        Assert.Equal(result["server.Waiting"].Values.Take(3), Replicate(3, threads: 2)["server.Waiting"].Values);
        Assert.Equal(7, result["server.Waiting"].Values.Distinct().Count());
        Assert.Equal([1, 1, 1, 1, 1, 1, 1], result["Items"].Values);
    }

    [Theory]
    [InlineData(double.PositiveInfinity, new[] { "A 0-8", "B 8-10", "C 8-11" }, 1.75, 0.65)]
    [InlineData(4, new[] { "B left 5", "A 0-8", "C 5-8" }, 1.35, 0.35)]
    public void A_small_request_waits_as_long_as_an_earlier_large_one(double patience, string[] log, double busy, double waiting)
    {
        var model = new PlannedServer(new("A", 0, 8) { Units = 3 }, new("B", 1, 2) { Units = 4, Patience = patience }, new("C", 2, 3)) { Prepare = server => server.Capacity = 5 };
        var result = model.Run(new RunOptions { Until = 20 });

        Assert.Equal(log, model.Log);
        result["server.Busy"].Is(busy);
        result["server.Waiting"].Is(waiting);
    }

    private static PlannedServer ClosedForAWhile() =>
        new(new("A", 0, 3), new("B", 1, 2), new("C", 5, 3), new("D", 5, 10)) { Prepare = server => server.Follow(new Timetable((2, 4), (0, 2), (4, 100))) };

    private static RunResult Replicate(int replications, int threads) =>
        FlowsWithAList.Replicate(_ => { }, new RunOptions { Seed = 11, Replications = replications, Threads = threads });
}
