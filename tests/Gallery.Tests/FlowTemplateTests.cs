namespace Compiled.Simulation.Tests;

public class FlowTemplateTests
{
    [Fact]
    public void An_overloaded_line_ends_the_day_with_a_long_queue()
    {
        var result = OverloadedLine.Replicate(_ => { }, Runs.Of(2000));

        result["Passed"].MeetsReference(232.44m, 0.07);
        result["Scrapped"].MeetsReference(4.72m, 0.04);
        result["Part.FlowTime"].MeetsReference(137.4m, 0.8);
        result["machine.Busy"].MeetsReference(0.9923m, 0.0002);
        result["inspector.Busy"].MeetsReference(0.4946m, 0.0002);
        result["LeftWaiting"].MeetsReference(50.3m, 0.3);
    }

    [Fact]
    public void A_queue_limit_gives_the_figures_of_a_finite_Markovian_queue()
    {
        var result = BalkingCustomers.Replicate(_ => { }, Runs.Of(30));

        result["Lost"].Estimates(0.121847);
        result["server.Busy"].Estimates(0.702523);
        result["server.Waiting"].Estimates(0.860543);
        result["server.Wait"].Estimates(4.899729);
    }

    [Fact]
    public void Arrivals_and_servers_follow_their_timetables()
    {
        var result = TimetabledStation.Replicate(_ => { }, Runs.Of(2000));

        result["Car.In"].Estimates(220.8);
        result["servers.Capacity"].Is(19.0 / 12);
        result["Car.Out"].MeetsReference(167.08m, 0.09);
        result["servers.Wait"].MeetsReference(76.63m, 0.27);
        result["servers.Waiting"].MeetsReference(23.04m, 0.11);
        result["servers.Busy"].MeetsReference(1.4503m, 0.0007);
    }

    [Fact]
    public void Jobs_follow_the_routes_of_their_types()
    {
        var result = RoutedJobShop.Replicate(_ => { }, Runs.Of(70));

        result["types[0].Time"].MeetsReference(93.98m, 0.36);
        result["types[1].Time"].MeetsReference(128.34m, 0.39);
        result["types[2].Time"].MeetsReference(55.32m, 0.12);
        result["stations[0].Wait"].MeetsReference(11.47m, 0.09);
        result["stations[1].Wait"].MeetsReference(7.417m, 0.032);
        result["stations[2].Wait"].MeetsReference(5.094m, 0.038);
        result["stations[3].Wait"].MeetsReference(34.42m, 0.30);
    }

    [Fact]
    public void A_table_is_taken_from_seating_until_it_has_been_cleared()
    {
        var result = TableService.Replicate(_ => { }, Runs.Of(80));

        result["Party.FlowTime"].MeetsReference(53.44m, 0.09);
        result["seating.Wait"].MeetsReference(9.59m, 0.09);
        result["headWaiter.Busy"].MeetsReference(0.3746m, 0.0004);
        result["waiters.Busy"].MeetsReference(0.9155m, 0.0009);
        result["tables.Busy"].MeetsReference(3.611m, 0.004);
    }

    [Fact]
    public void The_second_operation_gets_a_worker_before_the_first()
    {
        var result = TwoWorkerCell.Replicate(_ => { }, Runs.Of(80));

        result["Job.FlowTime"].MeetsReference(18.79m, 0.07);
        result["firstMachine.Busy"].MeetsReference(0.6001m, 0.0004);
        result["workers[0].Busy"].MeetsReference(0.8588m, 0.0004);
        result["workers[1].Busy"].MeetsReference(0.7415m, 0.0006);
    }

    [Fact]
    public void Projects_that_share_crews_delay_each_other()
    {
        var result = new CompetingProjects().Run();

        // They start at 0, 6 and 12, and end at 31, 56 and 63.5.
        var duration = result["Project.FlowTime"];
        duration.Is((31 + 50 + 51.5) / 3);
        Assert.Equal((3, 31, 51.5), (duration.Count, duration.Min, duration.Max));
        Assert.Equal(63.5, result.EndTime);
    }
}
