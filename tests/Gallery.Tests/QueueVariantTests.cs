namespace Compiled.Simulation.Tests;

public class QueueVariantTests
{
    [Fact]
    public void Three_servers_meet_Erlangs_delay_formula()
    {
        var result = MultiServer.Replicate(_ => { }, Runs.Long(200_000));

        result["Busy"].Estimates(2.25);
        result["ShareDelayed"].Estimates(0.567757);
        result["line.Length"].Estimates(1.703271);
        result["line.Wait"].Estimates(6.813084);
    }

    [Fact]
    public void A_limited_waiting_room_meets_the_MM1K_formulas()
    {
        var result = LimitedWaitingRoom.Replicate(_ => { }, Runs.Long(50_000));

        result["ShareLost"].Estimates(0.121847);
        result["Q"].Estimates(0.860543);
        result["Busy"].Estimates(0.702523);
    }

    [Fact]
    public void Impatient_customers_leave_as_the_formula_for_constant_patience_says() =>
        ImpatientCustomers.Replicate(m => m.Places = int.MaxValue, Runs.Long(50_000))["ShareLeft"].Estimates(0.225397);

    [Fact]
    public void Impatient_customers_who_also_balk_agree_with_an_independent_simulation()
    {
        var result = ImpatientCustomers.Replicate(_ => { }, Runs.Of(3000));

        result["Balked"].AgreesWith(17.92, 0.14);
        result["Left"].AgreesWith(31.04, 0.17);
        result["Completed"].AgreesWith(151.25, 0.26);
        result["Q"].AgreesWith(0.3765, 0.0014);
    }

    [Fact]
    public void A_day_at_the_service_station_meets_its_Markov_chain()
    {
        var result = ServiceStation.Replicate(_ => { }, Runs.Of(10_000));

        result["Arrived"].Estimates(220.8);
        result["Completed"].Estimates(211.219);
        result["Unserved"].Estimates(9.581);
        result["Q"].Estimates(6.4191);
        result["Busy"].Estimates(1.32012);
    }

    [Fact]
    public void A_larger_shift_starts_several_jobs_and_a_smaller_one_interrupts_none() =>
        Assert.Equal([10, 10, 10, 18, 26], new TracedRun(options => new ScriptedShifts().Run(options)).TimesOf("Load"));

    [Theory]
    [InlineData(3, 3, 3.278040, 2.0 / 3)]
    [InlineData(2, 4, 2.281302, 0.738213)]
    public void A_batch_machine_meets_its_Markov_chain(int minBatch, int maxBatch, double queue, double utilization)
    {
        var result = BatchMachine.Replicate(m => (m.MinBatch, m.MaxBatch) = (minBatch, maxBatch), Runs.Long(60_000));

        result["Q"].Estimates(queue);
        result["Busy"].Estimates(utilization);
    }

    [Fact]
    public void An_assembly_station_agrees_with_an_independent_simulation()
    {
        var result = AssemblyStation.Replicate(_ => { }, Runs.Of(3000));

        result["Assembled"].AgreesWith(165.37, 0.31);
        result["Parts1"].AgreesWith(17.42, 0.25);
        result["Parts2"].AgreesWith(0.644, 0.042);
        result["Pairs"].AgreesWith(0.6404, 0.0064);
    }

    [Fact]
    public void A_preferred_server_meets_its_Markov_chain()
    {
        var result = PreferredServer.Replicate(_ => { }, Runs.Long(120_000));

        result["Q"].Estimates(18.0 / 17);
        result["FastBusy"].Estimates(23.0 / 34);
        result["SlowBusy"].Estimates(11.0 / 17);
    }
}
