namespace Compiled.Simulation.Tests;

public class FlowRuleTests
{
    [Theory]
    [InlineData(Downtime.Preempt, "A 0-17", 15, "B 17-21")]
    [InlineData(Downtime.Ignore, "A 0-12", 15, "B 15-19")]
    [InlineData(Downtime.Wait, "A 0-12", 17, "B 17-21")]
    public void Time_off_follows_its_rule_in_a_timetable_and_in_a_failure(Downtime rule, string first, double backAt, string second) =>
        Assert.All(WaysToTakeTimeOff(rule), prepare =>
        {
            var model = new PlannedServer(new("A", 0, 12), new("B", 1, 4)) { Prepare = prepare };
            model.Run();

            Assert.Equal([first, second], model.Log);
            Assert.Equal(backAt, model.TimeOff.To);
        });

    [Fact]
    public void Ignored_time_off_vanishes_if_the_job_outlasts_it() =>
        Assert.All(WaysToTakeTimeOff(Downtime.Ignore), prepare =>
        {
            var model = new PlannedServer(new("A", 0, 16), new("B", 1, 4)) { Prepare = prepare };
            model.Run();

            Assert.Equal(["A 0-16", "B 16-20"], model.Log);
        });

    [Fact]
    public void Up_time_on_the_clock_counts_idle_time()
    {
        var model = new PlannedServer(new PlannedJob("A", 3, 12)) { Prepare = server => server.FailAfterTime(() => 10, () => 5) };
        model.Run();

        Assert.Equal((10, 15), model.TimeOff);
        Assert.Equal(["A 3-20"], model.Log);
    }

    [Fact]
    public void Busy_up_time_leaves_idle_time_out()
    {
        var model = new PlannedServer(new PlannedJob("A", 3, 12)) { Prepare = server => server.FailAfterBusyTime(() => 10, () => 5) };
        model.Run();

        Assert.Equal((13, 18), model.TimeOff);
        Assert.Equal(["A 3-20"], model.Log);
    }

    [Fact]
    public void A_failure_by_count_comes_between_jobs()
    {
        var model = new PlannedServer([.. "ABCDE".Select(name => new PlannedJob($"{name}", 0, 3))]) { Prepare = server => server.FailAfterCount(() => 2, () => 5) };
        model.Run(new RunOptions { Until = 30 });

        Assert.Equal(["A 0-3", "B 3-6", "C 11-14", "D 14-17", "E 22-25"], model.Log);
    }

    [Fact]
    public void Utilization_and_costs_follow_the_capacity()
    {
        var result = new CostedServer().Run();

        result["server.Busy"].Is(0.75);
        result["server.Capacity"].Is(2.5);
        result["server.Utilization"].Is(0.3);
        result["server.InstantUtilization"].Is(0.375);
        result["server.Cost.Busy"].Is(90);
        result["server.Cost.Idle"].Is(70);
        result["server.Cost.Use"].Is(5);
    }

    [Fact]
    public void Frequencies_give_periods_and_shares_with_and_without_the_excluded()
    {
        var result = new CostedServer().Run();

        result["unitsBusy.1"].Is(0.75);
        result["unitsBusy.1.Period"].Is(15);
        Assert.Equal(1, result["unitsBusy.1.Period"].Count);
        result["unitsBusy.1.Restricted"].Is(1);
    }

    [Fact]
    public void A_signal_frees_those_who_wait_for_its_value_up_to_its_limit()
    {
        var model = new SignalledEntities();
        var result = model.Run();

        Assert.Equal(["1 at 10", "2 at 10", "4 at 10", "5 at 12"], model.Log);
        result["signal.Wait"].Is(7.5);
        Assert.Equal(1, result["signal.Waiting"].Final);
    }

    [Fact]
    public void A_hold_is_searched_from_either_end_and_for_its_minimum()
    {
        var model = new SearchedHold();
        model.Run();

        Assert.Equal([1, 4, -1, 2], model.Found);
    }

    [Fact]
    public void The_removed_go_on_and_the_picked_up_wait_in_the_group()
    {
        var model = new SearchedHold();
        model.Run();

        Assert.Equal([2], model.LetGo);
        Assert.Equal([9, 9], model.InGroup);
        Assert.Equal([4, 7], model.InQueue);
    }

    [Fact]
    public void A_batch_collects_entities_with_one_key()
    {
        var model = new PairsByPaint();
        var result = model.Run();

        Assert.Equal(["Blue at 4: first 2, last 4, sum 6", "Red at 7: first 1, last 7, sum 8"], model.Log);
        Assert.Equal(1, result["pairs.Waiting"].Final);
    }

    [Fact]
    public void A_match_lets_one_with_the_key_go_from_each_side()
    {
        var model = new MatchesByPaint();
        model.Run();

        Assert.Equal(["Blue at 3", "Blue at 3", "Red at 5", "Red at 5"], model.Log);
    }

    [Theory]
    [InlineData(Selection.Preferred, new[] { 0, 1, 0, 1 })]
    [InlineData(Selection.Cyclic, new[] { 0, 1, 2, 0 })]
    public void A_set_chooses_by_its_rule(Selection rule, int[] expected)
    {
        var model = new ChosenMachines(rule);
        model.Run();

        Assert.Equal(expected, model.Chosen);
    }

    [Fact]
    public void A_joint_request_takes_nothing_until_all_is_free()
    {
        var model = new CompetingClaims(Allocation.Joint, ("A", 0, "A", 5), ("B", 0, "B", 8), ("Z", 1, "AB", 1), ("W", 6, "A", 4));
        model.Run();

        Assert.Equal(["A 0-5", "B 0-8", "W 6-10", "Z 10-11"], model.Log.ToList());
    }

    [Fact]
    public void A_lower_priority_number_goes_first_but_interrupts_nothing()
    {
        var model = new PlannedServer(new("A", 0, 5) { Priority = 2 }, new("P", 1, 2) { Priority = 2 }, new("Q", 2, 2) { Priority = 1 }, new("R", 3, 2) { Priority = 2 });
        model.Run();

        Assert.Equal(["A 0-5", "Q 5-7", "P 7-9", "R 9-11"], model.Log);
    }

    [Fact]
    public void A_preempted_job_keeps_its_remaining_time()
    {
        var model = new PlannedServer(new("A", 0, 10) { Priority = 1 }, new("B", 4, 3) { Preempts = true });
        model.Run();

        Assert.Equal(["B 4-7", "A 0-13"], model.Log);
    }

    [Fact]
    public void A_run_ends_with_its_last_entity_whether_it_is_traced_or_not() =>
        Assert.All([new ThreeEntities().Run(), new TracedRun(options => new ThreeEntities().Run(options)).Result], result =>
        {
            Assert.Equal(9, result.EndTime);
            result["server.Wait"].Is(1);
        });

    [Fact]
    public void A_terminating_condition_sees_what_flows_write() =>
        Assert.Equal(6, new ThreeEntities { StopAfter = 2 }.Run().EndTime);

    [Fact]
    public void A_wait_that_ends_after_the_warm_up_counts_in_full()
    {
        var result = new ThreeEntities().Run(new RunOptions { Warmup = 5, Until = 9 });

        result["server.Wait"].Is(2);
        Assert.Equal(1, result["server.Wait"].Count);
        result["server.Waiting"].Is(0.25);
    }

    // Five units of time off, due at 10.
    private static Action<Resource>[] WaysToTakeTimeOff(Downtime rule) =>
    [
        server => server.Follow(new Timetable((1, 10), (0, 5)), rule),
        server => server.FailAfterTime(() => 10, () => 5, rule),
    ];
}
