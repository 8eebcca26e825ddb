namespace Compiled.Simulation.Tests.Movement;

public class RoutingTimeTests
{
    [Theory]
    [InlineData("Exp(6)", 6, 36)]
    [InlineData("UNIF(2, 8)", 5, 3)]
    [InlineData("TRIA(0, 3, 6)", 3, 1.5)]
    [InlineData("2 + 3 * Beta(2, 2)", 3.5, 0.45)]
    [InlineData("Gamma(2, 5)", 10, 50)]
    [InlineData("GAMM(2, 5)", 10, 20)]
    [InlineData("ERLA(2, 3)", 6, 12)]
    [InlineData("WEIB(4, 1)", 4, 16)]
    [InlineData("LOGN(5, 1)", 5, 1)]
    [InlineData("NORM(10, 2)", 10, 4)]
    public void A_time_in_a_file_has_its_distribution(string cell, double mean, double variance)
    {
        const int Draws = 20_000;
        string path = Path.GetTempFileName();
        File.WriteAllText(path, $"Type;Station;Time\nGear;Mill;{cell}");
        RoutingStep step = Routings.Load(path)["Gear"][0];
        File.Delete(path);
        double[] times = [];

        new Stage { Prepare = () => times = [.. Enumerable.Range(0, Draws).Select(_ => step.Time())] }.Run();

        Assert.Equal(mean, times.Average(), tolerance: 4 * Math.Sqrt(variance / Draws));

        // Four standard errors for the exponential, which has the longest tail of these.
        Assert.Equal(variance, times.Average(time => Math.Pow(time - mean, 2)), tolerance: 4 * variance * Math.Sqrt(8.0 / Draws));
    }
}
