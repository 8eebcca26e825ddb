extern alias Samples;

namespace Compiled.Simulation.Tests;

/// <summary>The sample tables that have one queue.</summary>
public class TableQueueTests
{
    [Fact]
    public void A_server_that_measures_itself_agrees_with_an_independent_simulation()
    {
        var result = Samples::MeasuredServer.Replicate(_ => { }, Runs.Of(10_000));

        result["AQL"].AgreesWith(4.793, 0.046);
        result["M"].AgreesWith(1 - 0.9305, 0.0008);
        result["Completed"].AgreesWith(92.58, 0.08);
        Assert.All(result["AQL"].Values.Zip(result["Q"].Values), run => Assert.Equal(run.First, run.Second, tolerance: 1e-10));
    }

    [Fact]
    public void Three_servers_in_SIGMAs_notation_meet_Erlangs_delay_formula()
    {
        var result = Samples::MultiServer.Replicate(_ => { }, Runs.Long(200_000));

        result["S"].Estimates(3 - 2.25);
        result["Q"].Estimates(1.703271);
        result["LENGTH"].Estimates(1.703271);
        result["WAIT"].Estimates(6.813084);
    }

    [Fact]
    public void Impatient_customers_leave_as_the_formula_for_constant_patience_says() =>
        Samples::ImpatientCustomers.Replicate(m => m.places = double.PositiveInfinity, Runs.Long(50_000))["ShareLeft"].Estimates(0.225397);

    [Fact]
    public void Impatient_customers_who_also_balk_agree_with_an_independent_simulation()
    {
        var result = Samples::ImpatientCustomers.Replicate(_ => { }, Runs.Of(3000));

        result["Balked"].AgreesWith(17.92, 0.14);
        result["Left"].AgreesWith(31.04, 0.17);
        result["Completed"].AgreesWith(151.25, 0.26);
        result["Q"].AgreesWith(0.3765, 0.0014);
    }

    [Fact]
    public void A_day_at_the_service_station_meets_its_Markov_chain()
    {
        var result = Samples::ServiceStation.Replicate(_ => { }, Runs.Of(10_000));

        result["Arrived"].Estimates(220.8);
        result["Completed"].Estimates(211.219);
        result["Unserved"].Estimates(9.581);
        result["Q"].Estimates(6.4191);
        result["Busy"].Estimates(1.32012);
    }

    [Theory]
    [InlineData(3, 3, 3.278040, 2.0 / 3)]
    [InlineData(2, 4, 2.281302, 0.738213)]
    public void A_batch_machine_with_a_half_in_CSharp_meets_its_Markov_chain(int minBatch, int maxBatch, double queue, double utilization)
    {
        var result = Samples::Tables.BatchMachine.Replicate(m => (m.MinBatch, m.MaxBatch) = (minBatch, maxBatch), Runs.Long(60_000));

        result["Q"].Estimates(queue);
        result["Busy"].Estimates(utilization);
        Assert.Equal((minBatch, maxBatch), (result["BatchSize"].Min, result["BatchSize"].Max));
    }

    [Fact]
    public void A_failing_machine_agrees_with_an_independent_simulation()
    {
        var result = Samples::FailingMachine.Replicate(_ => { }, Runs.Of(2000));

        result["Completed"].AgreesWith(540.07, 0.74);
        result["Lost"].AgreesWith(7.637, 0.084);
        result["Q"].AgreesWith(6.44, 0.17);
        result["Sojourn"].AgreesWith(64.3, 1.5);
        result["Down"].AgreesWith(0.1056, 0.0014);
    }
}
