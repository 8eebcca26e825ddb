namespace Compiled.Simulation.Tests.Methods;

/// <summary>The waits are from Altiok and Melamed, section 9.6.1.</summary>
public class SeriesTests
{
    private static readonly double[] Waits = [0, 1.708, 2.167, 3.047, 3.766, 5.916, 5.332, 2.493, 0, 0.718, 0, 0.758, 0.496, 0, 0.296, 0.878, 1.479, 0.436, 0, 0, 0, 0.436];

    [Fact]
    public void The_waits_are_correlated() =>
        Printed.Are("0.764289 0.432701 0.146136 0.785165 3.85851", [.. Series.Correlogram(Waits, 3), Series.Independence(Waits).C, Series.Independence(Waits).Z]);

    [Fact]
    public void Their_batches_are_not()
    {
        Batches batches = Series.BatchMeans(Waits, 4);

        Printed.Are("1.73050 4.37675 0.36900 0.41750 0.47875 1.47450 2.134388 0.06798", [.. batches.Means, batches.Estimate.Mean, batches.Estimate.HalfWidth, batches.Z]);
        Assert.False(batches.AreCorrelated);
    }

    [Fact]
    public void Mser_drops_the_hump()
    {
        (int drop, double criterion) = Series.Mser(Waits, group: 1);

        Printed.Are("8.0 0.013285 0.392643", drop, criterion, Waits[drop..].Average());
    }

    [Fact]
    public void Welchs_window_grows_from_the_start()
    {
        double[] smooth = Series.Smooth(Waits, 2);

        Printed.Are("20.0 0.000000 1.291667 2.13760 3.32080 4.04560", [smooth.Length, .. smooth[..5]]);
    }
}
