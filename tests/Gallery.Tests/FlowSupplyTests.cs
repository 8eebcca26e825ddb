namespace Compiled.Simulation.Tests;

// The share of customers who go short is one less the fill rate.
public class FlowSupplyTests
{
    [Fact]
    public void Making_to_stock_agrees_with_an_independent_simulation() =>
        MakeToStock.Replicate(_ => { }, Runs.Of(80)).Reproduces(
            ("machine.Busy", 0.6830m, 0.0004), ("machine.State.Failed", 0.3160m, 0.0004), ("Producing", 0.99862m, 0.00012),
            ("stock.Amount", 93.78m, 0.65), ("stock.FillRate", 1 - 0.2660m, 0.0019), ("Shortfall", 25.05m, 0.06));

    [Fact]
    public void Three_products_on_one_machine_agree_with_an_independent_simulation() =>
        ThreeProductPlant.Replicate(_ => { }, Runs.Of(50)).Reproduces(
            ("machine.Busy", 0.6285m, 0.0003), ("machine.State.Failed", 0.2225m, 0.0003), ("Shortfall[2]", 19.83m, 0.04),
            ("stock[0].Amount", 73.677m, 0.035), ("OnOrder[0]", 0.2024m, 0.0006), ("stock[0].FillRate", 1 - 0.00093m, 0.00008),
            ("stock[1].Amount", 138.18m, 0.08), ("OnOrder[1]", 0.3690m, 0.0006), ("stock[1].FillRate", 1 - 0.00894m, 0.00023),
            ("stock[2].Amount", 177.85m, 0.16), ("OnOrder[2]", 0.6350m, 0.0006), ("stock[2].FillRate", 1 - 0.0666m, 0.0005));

    [Fact]
    public void A_supply_chain_agrees_with_an_independent_simulation()
    {
        var result = SupplyChain.Replicate(_ => { }, Runs.Of(40));

        result.Reproduces(
            ("retailer.Amount", 8.518m, 0.002), ("retailer.FillRate", 0.98613m, 0.00009),
            ("centre.Amount", 23.029m, 0.004), ("output.Amount", 23.751m, 0.003),
            ("input.Amount", 15.028m, 0.003), ("input.FillRate", 0.99942m, 0.00001));
        Assert.InRange(result["centre.FillRate"].Mean, 0.9999, 1);
        Assert.InRange(result["output.FillRate"].Mean, 0.9999, 1);
    }

    [Fact]
    public void A_supply_chain_that_backorders_under_heavy_demand_agrees_with_an_independent_simulation() =>
        SupplyChain.Replicate(m => m.DemandRate = 1.5, Runs.Of(40)).Reproduces(
            ("retailer.Amount", 7.612m, 0.003), ("retailer.FillRate", 0.95537m, 0.00015),
            ("centre.Amount", 21.962m, 0.007), ("centre.FillRate", 0.99954m, 0.00004), ("centre.Backordered", 0.00113m, 0.00013),
            ("output.Amount", 19.168m, 0.015), ("output.FillRate", 0.9521m, 0.0008), ("output.Backordered", 0.0382m, 0.0014),
            ("input.Amount", 14.130m, 0.003), ("input.FillRate", 0.99913m, 0.00001));
}
