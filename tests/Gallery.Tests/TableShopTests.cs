extern alias Samples;

namespace Compiled.Simulation.Tests;

/// <summary>The sample tables that have several stations.</summary>
public class TableShopTests
{
    [Fact]
    public void An_overloaded_tandem_line_agrees_with_an_independent_simulation()
    {
        var result = Samples::TandemLine.Replicate(m => m.gap = 3, new RunOptions { Replications = 3000, Warmup = 0, Until = 500 });

        result["Q[1]"].AgreesWith(34.31, 0.23);
        result["Q[2]"].AgreesWith(2.372, 0.046);
        result["Q[3]"].AgreesWith(0.737, 0.011);
        result["Completed"].AgreesWith(93.76, 0.22);
    }

    [Fact]
    public void A_stable_tandem_line_meets_Jacksons_formulas()
    {
        var result = Samples::TandemLine.Replicate(_ => { }, Runs.Long(500_000));

        result["Q[1]"].Estimates(25.0 / 6);
        result["Q[2]"].Estimates(4.0 / 3);
        result["Q[3]"].Estimates(0.5);
        result["Sojourn"].Estimates(48);
    }

    [Fact]
    public void An_inline_cell_follows_the_hand_trace()
    {
        var run = new TracedRun(options => new Samples::InlineCell().Run(options));

        Assert.Equal([0, 10, 20, 34.25, 44.25, 54.25, 68.5, 78.5, 88.5], run.TimesOf("First glass in"));
        Assert.Equal([34.25, 44.25, 54.25, 68.5, 78.5, 88.5], run.TimesOf("Depart"));
        Assert.Equal((6, 0, 0, 1), (run.Result["Q"].Final, run.Result["B"].Final, run.Result["E"].Final, run.Result["R"].Final));
        run.Result["Q"].Is(2.5425);
        run.Result["B"].Is(0.09);
        run.Result["R"].Is(1 - 0.9);
    }

    [Fact]
    public void A_project_ends_with_its_last_task()
    {
        var result = new Samples::ProjectNetwork().Run();

        Assert.Equal([3, 5, 11, 8, 13, 15, 17, 18, 20], Enumerable.Range(1, 9).Select(task => result[$"FinishedAt[{task}]"].Mean));
        Assert.Equal(20, result.EndTime);
    }

    [Fact]
    public void A_job_shop_with_its_routes_in_a_file_agrees_with_an_independent_simulation()
    {
        var result = Samples::JobShop.Replicate(_ => { }, Runs.Of(1000));

        result["Q[0]"].AgreesWith(0.943, 0.015);
        result["Q[1]"].AgreesWith(0.8804, 0.0085);
        result["Q[2]"].AgreesWith(88.61, 0.39);
        result["Q[3]"].AgreesWith(1.333, 0.025);
        result["Completed"].AgreesWith(230.43, 0.69);
        result["Sojourn"].AgreesWith(1148.8, 5.8);
    }

    [Fact]
    public void A_job_shop_with_setups_agrees_with_an_independent_simulation()
    {
        var result = Samples::JobShopWithSetups.Replicate(_ => { }, Runs.Of(1500));

        result["Q[0]"].AgreesWith(97.21, 0.22);
        result["Q[1]"].AgreesWith(54.53, 0.24);
        result["Q[2]"].AgreesWith(2.401, 0.054);
        result["Q[3]"].AgreesWith(0.4110, 0.0052);
        result["Out"].AgreesWith(105.55, 0.24);
    }
}
