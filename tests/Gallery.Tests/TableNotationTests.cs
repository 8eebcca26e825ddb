namespace Compiled.Simulation.Tests;

/// <summary>The plain form of a table, one with arrays, and one as a textbook prints it.</summary>
public class TableNotationTests
{
    [Fact]
    public void A_plain_table_meets_the_Pollaczek_Khinchine_formula() =>
        PlainServer.Replicate(m => m.gap = 10, Runs.Long(100_000))["Q"].Estimates(0.253333);

    [Fact]
    public void A_table_with_arrays_meets_Jacksons_formulas()
    {
        var result = SlowingLine.Replicate(_ => { }, Runs.Long(300_000));

        result["Q[1]"].Estimates(0.5);
        result["Q[2]"].Estimates(0.9);
        result["Q[3]"].Estimates(49.0 / 30);
        result["Done"].Estimates(30_000);
    }

    [Fact]
    public void A_textbooks_table_adds_up_the_average_that_is_reported()
    {
        var result = new PrintedServers().Run(new RunOptions { Until = 5000 });

        Assert.InRange(result["Q"].Mean, 0.5, 10);
        result["AQL"].Is(result["Q"].Mean);
    }
}
