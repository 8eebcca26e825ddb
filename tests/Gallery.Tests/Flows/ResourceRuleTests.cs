using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Flows;

public class ResourceRuleTests
{
    [Theory]
    [InlineData(Preempted.Resume, "urgent 5, first 13, second 14")]
    [InlineData(Preempted.Restart, "urgent 5, first 15, second 16")]
    public void A_displaced_job_goes_on_ahead_of_its_equals(Preempted rule, string expected) => Assert.Equal(expected, Stage.NotesOf(s => AllOf(
        [s.Job("first", 0, s.A.Seize(priority: 1, ifPreempted: rule), 10), s.Job("second", 1, s.A.Seize(priority: 1), 1), s.Job("urgent", 2, s.A.Seize(preempt: true), 3)])));

    [Fact]
    public void A_request_preempts_as_soon_as_it_is_first_in_line() => Assert.Equal("short 5, urgent 6, head 15, long 21", Stage.NotesOf(s =>
    {
        s.A.Capacity = 2;
        return AllOf([
            s.Job("short", 0, s.A.Seize(priority: 5), 5), s.Job("long", 0, s.A.Seize(priority: 5), 20),
            s.Job("head", 1, s.A.Seize(), 10), s.Job("urgent", 2, s.A.Seize(priority: 1, preempt: true), 1)]);
    }));

    [Fact]
    public void A_failure_that_waits_for_work_begins_when_a_timetable_displaces_that() => Assert.Equal("job 13", Stage.NotesOf(s =>
    {
        s.A.Follow(new Timetable((1, 4), (0, 1), (1, 1000)), Downtime.Preempt);
        s.A.FailAfterTime(() => Now == 0 ? 2 : 1000, () => 3, Downtime.Wait);
        return s.Job("job", 0, s.A.Seize(), 10);
    }));

    [Theory]
    [InlineData(Downtime.Preempt, "first 9, second 10")]
    [InlineData(Downtime.Wait, "first 4, second 10")]
    [InlineData(Downtime.Ignore, "first 4, second 8")]
    public void Failures_and_timetables_follow_the_same_rules(Downtime rule, string expected)
    {
        Action<Resource>[] breaks = [a => a.FailAfterTime(() => Now == 0 ? 2 : 1000, () => 5, rule), a => a.Follow(new Timetable((1, 2), (0, 5), (1, 1000)), rule)];

        Assert.All(breaks, declare => Assert.Equal(expected, Stage.NotesOf(s =>
        {
            declare(s.A);
            return AllOf(s.Job("first", 0, s.A.Seize(), 4), s.Job("second", 1, s.A.Seize(), 1));
        })));
    }

    [Theory]
    [InlineData(Allocation.Joint, "single 3, holder 5, both 6")]
    [InlineData(Allocation.Greedy, "holder 5, both 6, single 7")]
    [InlineData(Allocation.Sequential, "single 3, holder 5, both 6")]
    public void Only_a_greedy_request_holds_a_later_claim_while_it_waits(Allocation rule, string expected) => Assert.Equal(expected, Stage.NotesOf(s => AllOf(
        [s.Job("holder", 0, s.A.Seize(), 5), s.Job("both", 1, Resource.SeizeAll([s.A, s.B], rule), 1), s.Job("single", 2, s.B.Seize(), 1)])));

    [Fact]
    public void Those_who_balk_or_renege_are_refused() => Assert.Equal("late refused 2, hasty refused 4, holder 9", Stage.NotesOf(s =>
    {
        s.A.QueueLimit = 1;
        return AllOf([s.Job("holder", 0, s.A.Seize(), 9), s.Job("hasty", 1, s.A.Seize(patience: 3), 1), s.Job("late", 2, s.A.Seize(), 1)]);
    }));

    [Fact]
    public void A_detached_grant_outlives_its_entity() => Assert.Equal("next 7", Stage.NotesOf(async s =>
    {
        Grant grant = (await s.A.Seize()).Detach();
        Start(Stage.At(6, grant.Release));
        Start(s.Job("next", 1, s.A.Seize(), 1));
    }));

    [Fact]
    public void A_holder_can_take_its_own_resource_down_within_a_race() => Assert.Equal("mended 3", Stage.NotesOf(async s =>
    {
        async Flow Mend()
        {
            using (await s.A.TakeDown())
            {
                await Delay(3);
            }
        }

        using Grant grant = await s.A.Seize();
        await AllOf(Mend(), Delay(1));
        s.Note("mended");
    }));

    [Fact]
    public void A_branch_does_not_preempt_its_own_entity() => Assert.Equal("1 2", Stage.NotesOf(async s =>
    {
        using Grant grant = await s.A.Seize(priority: 1, ifPreempted: Preempted.Interrupt);
        s.Note((await FirstOf<Grant>(s.A.Seize(preempt: true), Delay(2))).Index);
    }));

    [Fact]
    public void An_account_books_time_and_cost()
    {
        var result = Stage.ResultOf(async s =>
        {
            (s.A.BusyCost, s.A.UseCost) = (10, 7);
            Start(s.Job("other", 0, s.A.Seize(), 3));
            Self.OpenAccount(holdingCost: 1);
            await Delay(1, Booking.Transfer);
            await s.A.Use(4);
        });

        Assert.Equal([1, 2, 4, 51, 54], ((string[])["Time.Transfer", "Time.Wait", "Time.ValueAdded", "Cost.ValueAdded", "Cost"]).Select(name => result["Lead." + name].Mean));
    }

    [Fact]
    public void The_warm_up_is_left_out_of_every_figure()
    {
        var result = Stage.ResultOf(s => AllOf(s.Job("first", 0, s.A.Seize(), 30), s.Job("second", 10, s.A.Seize(), 30)), new RunOptions { Warmup = 20 });

        Assert.Equal([0.5, 0.125, 20, 1, 0, 60], ((string[])["A.Utilization", "A.Waiting", "A.Wait", "A.Seized", "Lead.In", "Lead.FlowTime"]).Select(name => result[name].Mean));
    }
}
