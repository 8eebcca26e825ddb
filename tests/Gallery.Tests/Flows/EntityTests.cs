using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Flows;

public class EntityTests
{
    [Fact]
    public void A_started_flow_runs_behind_its_starter_and_gives_its_value() => Assert.Equal("starter 0, Measure 0, 6 3, 6 3", Stage.NotesOf(async s =>
    {
        async Flow<int> Measure()
        {
            s.Note(Self.Kind);
            await Delay(3);
            return 6;
        }

        var job = Start(Measure());
        s.Note("starter");
        s.Note(await job.Join());
        s.Note(await job.Join());
    }));

    [Fact]
    public void An_interrupt_brings_its_cause_to_the_wait() => Assert.Equal("bell 4", Stage.NotesOf(async s =>
    {
        Entity self = Self;
        Start(Stage.At(4, () => self.Interrupt("bell")));
        try
        {
            await Delay(9);
        }
        catch (FlowInterruptedException interrupt)
        {
            s.Note(interrupt.Cause);
        }
    }));

    [Fact]
    public void A_cancelled_entity_releases_and_has_no_flow_time()
    {
        var result = Stage.ResultOf(async s =>
        {
            Entity job = Start(s.A.Use(50), kind: "Job");
            await Delay(10);
            job.Cancel();
        });

        Assert.Equal((1, 0, 0.1), (result["Job.Out"].Mean, result["Job.FlowTime"].Count, result["A.Busy"].Mean));
    }

    [Fact]
    public void Flows_that_are_stuck_are_listed_with_what_they_hold()
    {
        static async Flow Both(Resource first, Resource second)
        {
            using Grant grant = await first.Seize();
            await Delay(1);
            await second.Use(1);
        }

        var result = Stage.ResultOf(async s => await AllOf(Start(Both(s.A, s.B)).Join(), Start(Both(s.B, s.A)).Join()));

        Assert.Contains("Both 2 waits for 1 of 'B' since 1, and holds 1 of 'A'.", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Flows_left_waiting_do_not_reach_the_next_replication()
    {
        var result = Stage.ResultOf(s => AllOf(s.A.Use(500), s.A.Use(500)), new RunOptions { Replications = 3, Threads = 1 });

        Assert.Equal([1, 1, 1], result["A.Waiting"].Values);
        Assert.Equal([1, 1, 1], result["Lead.InProgress"].Values);
    }

    [Fact]
    public void Mistakes_are_faults_that_say_what_is_wrong()
    {
        Assert.Contains("Lead 1 releases 1 of 'A', but holds none", FaultOf(s => Stage.At(1, () => s.A.Release())));
        Assert.Contains("Lead 1 has ended while it holds 1 of 'A'", FaultOf(s => s.A.Seize().WithoutValue()));
        Assert.Contains("can never be met", FaultOf(s => s.A.Use(1, units: 10)));
        Assert.Contains("can never be met", FaultOf(s => FirstOf(Delay(1), s.A.Seize(10).WithoutValue()).WithoutValue()));
        Assert.Contains("does not catch", FaultOf(_ => AllOf(Stage.At(1, () => Self.Interrupt()), Delay(2))));
        Assert.Contains("already been awaited", FaultOf(s => s.A.Use(1) is var once ? AllOf(once, once) : default));
    }

    [Fact]
    public void A_flow_goes_on_after_it_has_caught_what_its_filter_threw() => Assert.Equal("caught 0, used 2", Stage.NotesOf(async s =>
    {
        var store = new Store<int>();
        await store.Put(0);
        try
        {
            await store.Take(item => 1 / item > 0);
        }
        catch (DivideByZeroException)
        {
            s.Note("caught");
        }

        await AllOf(s.A.Use(1), s.A.Use(1));
        s.Note("used");
    }));

    private static string FaultOf(Func<Stage, Flow> play) => Assert.Throws<SimulationException>(() => Stage.ResultOf(play)).Message;
}
