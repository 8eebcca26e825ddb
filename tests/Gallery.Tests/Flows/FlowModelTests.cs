namespace Compiled.Simulation.Tests.Flows;

public class FlowModelTests
{
    [Fact]
    public void Sources_make_their_batches_with_arguments_and_kinds()
    {
        var result = Deliveries.Replicate(_ => { }, Runs.Of(1));

        result["Lorry.In"].Is(6);
        result["Lorry.FlowTime"].Is(11.5);
        result["Express.FlowTime"].Is(6);
        result["Inside"].Is(0.65);
        result["InBay[0]"].Is(0.3);
        result["InBay[1]"].Is(0.35);
        result["Day"].Is(480);
    }

    [Fact]
    public void A_source_follows_its_rates()
    {
        var result = Deliveries.Replicate(_ => { }, Runs.Of(100));

        result["Call.In"].Estimates(100);
        Assert.InRange(result["CallTimes"].Min, 50, 51);
    }

    [Fact]
    public void A_resource_is_a_parameter() => Deliveries.Replicate(model => model.Dock.Capacity = 2, Runs.Of(1))["Lorry.FlowTime"].Is(11);

    [Fact]
    public void A_flow_can_meet_the_stop_condition() => Assert.Equal(22, ThreeJobs.Replicate(_ => { }, Runs.Of(1)).EndTime);

    [Fact]
    public void Each_arrival_and_resumption_is_an_event_and_a_row()
    {
        var run = new TracedRun(options => ThreeJobs.Replicate(_ => { }, options), until: 11.5);

        Assert.Equal(["Job(1) 0", "Job(1) 1", "Job(1) 2", "Job(2) 10", "Job(2) 11"], run.Steps);
        Assert.Equal([0, 0, 1, 1, 1], run.Column("done"));
        Assert.Equal(5, run.Result.Events);
    }

    [Fact]
    public void A_fault_names_the_model_the_flow_and_the_line()
    {
        var fault = Assert.Throws<SimulationException>(() => ThreeJobs.Replicate(model => model.Breaks = true, Runs.Of(1)));

        Assert.Equal(("ThreeJobs", 1), (fault.Model, fault.Clock));
        Assert.Equal("Job 1", fault.Event);
        Assert.EndsWith("ThreeJobs.cs:19", fault.Place);
    }

    [Theory]
    [InlineData("Local", 3, 7)]
    [InlineData("Queued", 9, 9)]
    [InlineData("MethodGroup", 10, 10)]
    [InlineData("Raced", 12, 12)]
    [InlineData("Block", 15, 15)]
    [InlineData("Element", 30, 30)]
    [InlineData("Collection", 31, 31)]
    [InlineData("Facility", 32, 32)]
    [InlineData("Admitted", 40, 50)]
    [InlineData("Captured", 60, 60)]
    public void A_condition_lets_its_flow_go_when_it_comes_true(string sort, double first, double last)
    {
        var times = Watchers.Replicate(_ => { }, Runs.Of(1))[sort];

        Assert.Equal((first, last), (times.Min, times.Max));
    }

    [Fact]
    public void One_free_place_admits_one_entity() => Assert.Equal(3, Watchers.Replicate(_ => { }, Runs.Of(1))["Admitted"].Count);

    [Fact]
    public void Parts_flows_and_activities_share_a_resource()
    {
        var result = SharedCrane.Replicate(_ => { }, Runs.Of(1));

        result["Loaded"].Is(15);
        result["bays[0].Lifting"].Is(0.1);
        result["bays[1].Lifting"].Is(0.15);
        result["bays[1].Load.FlowTime"].Is(20);
        result["Inspected"].Is(27);
        result["crane.Utilization"].Is(0.27);
    }

    [Fact]
    public void The_flows_of_each_part_draw_from_its_own_streams()
    {
        var (two, three) = (SharedCrane.Replicate(_ => { }, Runs.Of(1)), SharedCrane.Replicate(model => model.Bays = 3, Runs.Of(1)));

        Assert.NotEqual(two["bays[0].Drawn"].Mean, two["bays[1].Drawn"].Mean);
        Assert.Equal(two["bays[1].Drawn"].Mean, three["bays[1].Drawn"].Mean);
    }

    [Fact]
    public void A_steady_state_allocates_nothing_per_entity()
    {
        static long Allocated(double until)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(until / 2, SteadyShop.Replicate(_ => { }, new RunOptions { Until = until, Threads = 1 })["Job.Out"].Mean, tolerance: 10);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(1000);

        // Less than a byte for each further entity.
        Assert.InRange(Allocated(42_000) - Allocated(2000), -20_000, 20_000);
    }
}
