namespace Compiled.Simulation.Tests.Methods;

/// <summary>The first data are from Choi and Kang, section 8.5.4.</summary>
public class RegressionTests
{
    private static readonly double[] Y = [1004, 1636, 852, 1506, 1272, 1270, 1269, 903, 1555, 1260, 1146, 1276, 1225, 1321];
    private static readonly double[] V1 = [195, 255, 195, 255, 225, 225, 225, 195, 255, 225, 225, 225, 225, 230];
    private static readonly double[] V2 = [4.0, 4.0, 4.6, 4.6, 4.2, 4.1, 4.6, 4.3, 4.3, 4.0, 4.7, 4.3, 4.72, 4.3];
    private static readonly double[] Yields = [52.1, 57.8, 52.9, 62.3, 61.2, 60.6, 61.5, 49.8, 60.1, 55.3, 59.4];
    private static readonly string[] Two = ["a", "b"];

    [Fact]
    public void A_plane_has_the_printed_coefficients_and_analysis()
    {
        var coded = new Regression(Two, [.. V1.Zip(V2, (a, b) => new[] { (a - 225) / 30, (b - 4.36) / 0.36 })], Y);
        var natural = new Regression(Two, [.. V1.Zip(V2, (a, b) => new[] { a, b })], Y);
        (AnovaRow model, AnovaRow error) = (coded.Anova[0], coded.Anova[1]);

        Printed.Are("1242.315 323.4347 -54.7736 9.37448 14.22959 13.20316", [.. coded.Coefficients.Select(b => b.Mean), .. coded.Coefficients.Select(b => b.StandardError)]);
        Printed.Are("-520.0767 10.78116 -152.1489", natural.Coefficients.Select(b => b.Mean));
        Printed.Are("665387.2 651966.1 13421.12 1220.101 267.177 4.742", coded.Anova[^1].SumOfSquares, model.SumOfSquares, error.SumOfSquares, error.MeanSquare, model.F, model.PValue * 1e10);
        Printed.Are("0.979830 0.976162", coded.RSquared, coded.AdjustedRSquared);
        Assert.Null(coded.LackOfFit);
    }

    [Fact]
    public void The_steepest_ascent_follows_the_coefficients()
    {
        double[][] corners = Designs.Factorial(2);
        var plane = new ResponseSurface(Two, corners, [.. corners.Select(x => 3 + (4 * x[0]) + (2 * x[1]))], SurfaceOrder.Plane);

        Printed.Are("4.000000 2.000000", plane.AlongAscent(4));
        Printed.Are("13.000000 18.000000 23.000000 28.000000", Enumerable.Range(2, 4).Select(step => plane.At(plane.AlongAscent(step))));
    }

    [Fact]
    public void Centre_runs_show_that_a_plane_does_not_fit()
    {
        Regression plane = new ResponseSurface(Two, Designs.Factorial(2, 3), Yields[..7], SurfaceOrder.Plane).Fit;
        Regression twisted = new ResponseSurface(Two, Designs.Factorial(2, 3), Yields[..7], SurfaceOrder.Interactions).Fit;

        Printed.Are("7.5500 2.6500 1.8500", twisted.Coefficients.Skip(1).Select(b => 2 * b.Mean));
        Printed.Are("58.34286 3.77500 1.32500", plane.Coefficients.Select(b => b.Mean));
        Printed.Are("43.75214 0.42000 103.1718 0.009600", plane.Anova[1].SumOfSquares, plane.Anova[3].SumOfSquares, plane.LackOfFit.F, plane.LackOfFit.PValue);
    }

    [Fact]
    public void A_composite_design_finds_the_top()
    {
        var surface = new ResponseSurface(Two, Designs.CentralComposite(2), Yields, SurfaceOrder.Quadratic);

        Printed.Are("61.10000 3.708300 1.387284 -3.04375 -1.84375 0.92500", surface.Fit.Coefficients.Select(b => b.Mean));
        Printed.Are("0.997234 0.155359 0.9178", surface.Fit.RSquared, surface.Fit.LackOfFit.F, surface.Fit.LackOfFit.PValue);
        Printed.Are("-3.201316 -1.686184 0.692737 0.549984 62.76593", [.. surface.Eigenvalues, .. surface.StationaryPoint, surface.At(surface.StationaryPoint)]);
    }

    [Fact]
    public void A_term_that_follows_from_others_is_named() =>
        Assert.Contains("'b'", Assert.Throws<ArgumentException>(() => new Regression(Two, [.. V1.Select(a => new[] { a, (2 * a) + 1 })], Y)).Message);

    [Fact]
    public void A_Latin_hypercube_has_one_point_in_each_slice() =>
        Assert.All(Enumerable.Range(0, 3), factor => Assert.Equal(Enumerable.Range(0, 17), Designs.LatinHypercube(3, 17).Select(point => (int)((point[factor] + 1) / 2 * 17)).Order()));
}
