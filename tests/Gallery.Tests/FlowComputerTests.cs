namespace Compiled.Simulation.Tests;

public class FlowComputerTests
{
    [Fact]
    public void Requests_and_replies_share_the_network_of_a_two_tier_database()
    {
        var result = TwoTierDatabase.Replicate(_ => { }, Runs.Of(12));

        result["Request.FlowTime"].MeetsReference(53.46m, 0.10);
        result["add.Time"].MeetsReference(31.42m, 0.02);
        result["delete.Time"].MeetsReference(31.52m, 0.03);
        result["find.Time"].MeetsReference(67.06m, 0.18);
        result["search.Time"].MeetsReference(82.78m, 0.20);
        result["network.Busy"].MeetsReference(0.6060m, 0.0003);
        result["monitor.Busy"].MeetsReference(0.14167m, 0.00006);
        result["writer.Busy"].MeetsReference(0.2984m, 0.0002);
        result["reader.Busy"].MeetsReference(0.7482m, 0.0005);
        result["network.Wait"].MeetsReference(4.398m, 0.009);
        result["reader.Wait"].MeetsReference(35.95m, 0.18);
    }

    [Fact]
    public void A_bookseller_forwards_requests_to_the_shorter_queue()
    {
        var result = OnlineBookseller.Replicate(_ => { }, Runs.Of(12));

        result["services[0].Time"].MeetsReference(63.57m, 0.19);
        result["services[1].Time"].MeetsReference(63.01m, 0.17);
        result["services[2].Time"].MeetsReference(50.10m, 0.17);
        result["services[3].Time"].MeetsReference(42.89m, 0.15);
        result["services[4].Time"].MeetsReference(40.30m, 0.14);
        result["Forwarded"].MeetsReference(0.1443m, 0.0002);
        result["network.Busy"].MeetsReference(0.8451m, 0.0005);
        result["network.Wait"].MeetsReference(12.18m, 0.07);
        result["processes[0].Busy"].MeetsReference(0.6454m, 0.0004);
        result["processes[1].Busy"].MeetsReference(0.1849m, 0.0002);
        result["processes[2].Busy"].MeetsReference(0.6689m, 0.0005);
        result["processes[3].Busy"].MeetsReference(0.4331m, 0.0004);
    }
}
