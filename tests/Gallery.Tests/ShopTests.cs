namespace Compiled.Simulation.Tests;

public class ShopTests
{
    [Fact]
    public void A_car_repair_shop_agrees_with_an_independent_simulation()
    {
        var result = CarRepairShop.Replicate(_ => { }, Runs.Of(2000));

        result["Repaired"].AgreesWith(235.75, 0.45);
        result["AwaitingTechnician"].AgreesWith(1.418, 0.039);
        result["AwaitingRepairman"].AgreesWith(0.7082, 0.0055);
        result["TechniciansHeld"].AgreesWith(2.0947, 0.0077);
        result["RepairmenHeld"].AgreesWith(1.5757, 0.0035);
    }

    [Fact]
    public void A_project_ends_with_its_last_task()
    {
        var result = new ProjectNetwork().Run();

        Assert.Equal([3, 5, 11, 8, 13, 15, 17, 18, 20], Enumerable.Range(0, 9).Select(task => result[$"FinishedAt[{task}]"].Mean));
        Assert.Equal(20, result.EndTime);
    }

    [Fact]
    public void An_overloaded_job_shop_agrees_with_an_independent_simulation()
    {
        var result = JobShop.Replicate(_ => { }, Runs.Of(1000));

        result["Q[0]"].AgreesWith(0.943, 0.015);
        result["Q[1]"].AgreesWith(0.8804, 0.0085);
        result["Q[2]"].AgreesWith(88.61, 0.39);
        result["Q[3]"].AgreesWith(1.333, 0.025);
        result["Completed"].AgreesWith(230.43, 0.69);
        result["Sojourn"].AgreesWith(1148.8, 5.8);
    }

    [Fact]
    public void A_stable_job_shop_has_the_utilizations_of_flow_balance()
    {
        var result = JobShop.Replicate(m => (m.Gap, m.RandomGaps) = (30, true), Runs.Long(100_000, warmup: 5000));

        result["Busy[0]"].Estimates(0.288667);
        result["Busy[1]"].Estimates(0.264);
        result["Busy[2]"].Estimates(0.718);
        result["Busy[3]"].Estimates(0.309333);
    }

    [Fact]
    public void A_job_shop_with_setups_agrees_with_an_independent_simulation()
    {
        var result = JobShopWithSetups.Replicate(_ => { }, Runs.Of(1500));

        result["Q[0]"].AgreesWith(97.21, 0.22);
        result["Q[1]"].AgreesWith(54.53, 0.24);
        result["Q[2]"].AgreesWith(2.401, 0.054);
        result["Q[3]"].AgreesWith(0.4110, 0.0052);
        result["Completed"].AgreesWith(105.55, 0.24);
        result["Sojourn"].AgreesWith(1944.1, 3.4);
    }

    [Fact]
    public void A_shop_with_several_machines_a_station_meets_Jacksons_formulas()
    {
        var result = MultiMachineJobShop.Replicate(_ => { }, Runs.Long(160_000));

        result["Q[0]"].Estimates(0.888889);
        result["Q[2]"].Estimates(1.528302);
        result["Q[1]"].Estimates(2.216450);
        result["Q[4]"].Estimates(1.928571);
        result["Sojourn"].Estimates(34.1244);
        Assert.All(["Q[3]", "Busy[3]", "Q[5]", "Busy[5]"], unvisited => Assert.Equal(0, result[unvisited].Max));
    }

    [Fact]
    public void A_mixed_job_shop_follows_the_hand_trace()
    {
        var run = new TracedRun(options => new MixedJobShop().Run(options));

        Assert.Equal([0, 7.25, 22.75, 41.5], run.TimesOf("LoadTable"));
        Assert.Equal([3, 9.25, 21.75, 28], run.TimesOf("FirstGlassIn"));
        Assert.Equal([26.5, 33, 45.25, 49.5], run.TimesOf("Exit"));
    }
}
