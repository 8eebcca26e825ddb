namespace Compiled.Simulation.Tests;

public class ActivityCycleTests
{
    [Fact]
    public void A_booking_clerk_meets_Cobhams_priority_formula()
    {
        var result = BookingClerk.Replicate(Runs.Long(1_000_000));

        result["Visitors"].Estimates(0.454167);
        result["Calls"].Estimates(2.523148);
        result["Busy"].Estimates(0.775);
    }

    [Theory]
    [InlineData(4, 1, 3, 9, 1.528302, 3)]
    [InlineData(2, 3, 1, 4, 2.703612, 4.0 / 3)]
    public void Ovens_meet_their_Markov_chains(int ovens, int batch, double gap, double baking, double waiting, double busy)
    {
        var result = BatchOvens.Replicate(m => (m.Ovens, m.Batch, m.MeanGap, m.MeanBaking) = (ovens, batch, gap, baking), Runs.Long(400_000));

        result["Q"].Estimates(waiting);
        result["Bake.InProgress"].Estimates(busy);
    }

    [Fact]
    public void A_kanban_line_meets_its_Markov_chain()
    {
        var result = KanbanLine.Replicate(Runs.Long(200_000));

        result["ShareLost"].Estimates(0.175253);
        result["Completed"].Estimates(0.164949 * 200_000);
        result["Q1"].Estimates(1.108279);
        result["Q2"].Estimates(1.756193);
        result["Blocked"].Estimates(0.114768);
    }

    [Fact]
    public void A_joining_machine_waits_for_both_kinds_of_part()
    {
        var run = new TracedRun(options => new JoiningMachine().Run(options));

        Assert.Equal([9, 18, 27, 36, 45], run.TimesOf("Join"));
        Assert.Equal((2, 1), (run.Result["Q1"].Final, run.Result["Q2"].Final));
        run.Result["Q1"].Is(1.16);
        run.Result["Q2"].Is(0.94);
    }

    [Fact]
    public void An_operators_breaks_come_before_setups()
    {
        var run = new TracedRun(options => new SetupOperator().Run(options));

        Assert.Equal([8, 16, 24, 32, 41, 49, 57, 66, 74, 82, 91, 99], run.TimesOf("Processed"));
        Assert.Equal([33, 58, 83], run.TimesOf("Rested"));
        run.Result["Q"].Is(1.48);
    }

    [Fact]
    public void A_line_of_two_workers_agrees_with_an_independent_simulation()
    {
        var result = WorkerLine.Replicate(Runs.Of(3000));

        result["Q1"].AgreesWith(1.933, 0.034);
        result["Busy[0]"].AgreesWith(0.7904, 0.0011);
        result["Busy[1]"].AgreesWith(0.6966, 0.0020);
        result["Completed[0]"].AgreesWith(202.48, 0.33);
        result["Completed[1]"].AgreesWith(127.39, 0.38);
        result["Q2"].Is(0);
    }

    [Fact]
    public void An_inspection_shop_meets_its_flow_balance()
    {
        var result = InspectionShop.Replicate(Runs.Long(200_000));

        result["Inspecting"].Estimates(0.688725);
        result["Repairing"].Estimates(0.441176);
        result["SecondTypeScrapped"].Estimates(2.0 / 17);
    }

    [Fact]
    public void A_restaurant_agrees_with_an_independent_simulation()
    {
        var result = Restaurant.Replicate(Runs.Of(6000));

        result["Paid"].AgreesWith(34.11, 0.09);
        result["AwaitingTable"].AgreesWith(1.110, 0.024);
        result["TablesTaken"].AgreesWith(3.752, 0.010);
        result["WaitersBusy"].AgreesWith(1.2181, 0.0032);
        result["HostBusy"].AgreesWith(0.4552, 0.0012);
    }

    [Fact]
    public void A_rostered_station_meets_its_Markov_chain()
    {
        var result = RosteredStation.Replicate(Runs.Of(5000));

        result["Arrived"].Estimates(220.8);
        result["Completed"].Estimates(211.219);
        result["Q"].Estimates(6.4191);
        result["Process.InProgress"].Estimates(1.32012);
    }

    [Fact]
    public void Shared_crews_delay_a_project()
    {
        var result = new StaffedProject().Run();

        Assert.Equal([3, 5, 11, 8, 13, 15, 20, 18, 22], Enumerable.Range(0, 9).Select(task => result[$"FinishedAt[{task}]"].Mean));
    }

    [Theory]
    [InlineData(false, 1, new double[] { 4674, 9648, 14922, 20496 }, null)]
    [InlineData(true, 1, new double[] { 4674, 10462, 15736, 21310 }, null)]
    [InlineData(false, 8, new double[] { 5110, 5510, 5958, 6712, 7468, 8311, 8887, 9465 }, 5696.0)]
    [InlineData(true, 8, new double[] { 5240, 9335, 5975, 6551, 7129, 10568, 8933, 9990 }, 6408.0)]
    public void A_manufacturing_system_with_constant_times_unloads_its_jobs_on_time(bool refixturing, int pallets, double[] unloaded, double? driving)
    {
        var result = new FlexibleManufacturingSystem { Refixturing = refixturing, Pallets = pallets, Jobs = unloaded.Length, Spread = 0 }.Run();

        Assert.Equal(unloaded, unloaded.Select((_, job) => result[$"UnloadedAt[{job}]"].Mean));
        Assert.Equal(driving ?? result["Carry.Starts"].Mean * 89, result["VehicleBusy"].Mean * result.EndTime, 1e-6);
    }

    [Theory]
    [InlineData(false, 329.6, 1.0, 0.8226, 0.0026)]
    [InlineData(true, 266.5, 1.2, 0.7504, 0.0034)]
    public void A_manufacturing_system_agrees_with_an_independent_simulation(bool refixturing, double jobs, double jobsHalfWidth, double busy, double busyHalfWidth)
    {
        var result = FlexibleManufacturingSystem.Replicate(m => m.Refixturing = refixturing, Runs.Of(200));

        result["Unloaded"].AgreesWith(jobs, jobsHalfWidth);
        result["VehicleBusy"].AgreesWith(busy, busyHalfWidth);
    }
}
