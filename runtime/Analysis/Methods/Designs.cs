using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Analysis;

/// <summary>The points of an experiment, in coded units: -1 is a factor's low level and 1 its high one.</summary>
public static class Designs
{
    private const int MostFactors = 16;

    /// <summary>Every corner, the first factor alternating fastest, and then the centre.</summary>
    public static double[][] Factorial(int factors, int centres = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(factors);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(factors, MostFactors);
        return [.. Enumerable.Range(0, 1 << factors).Select(corner => Point(factors, i => ((corner >> i) & 1) == 0 ? -1 : 1)), .. Enumerable.Range(0, centres).Select(_ => new double[factors])];
    }

    /// <summary>A factorial design, and two points on each axis.</summary>
    /// <param name="factors">Their number.</param>
    /// <param name="centres">How often the centre is run.</param>
    /// <param name="alpha">How far out the axial points lie: by default as far as the corners, and with 1 on the faces.</param>
    public static double[][] CentralComposite(int factors, int centres = 3, double? alpha = null) =>
        [.. Factorial(factors, centres), .. Enumerable.Range(0, 2 * factors).Select(j => Point(factors, i => i != j / 2 ? 0 : (j % 2 == 0 ? -1 : 1) * (alpha ?? Math.Sqrt(factors))))];

    /// <summary>Random points, of which one lies in each of as many equal slices of every factor.</summary>
    public static double[][] LatinHypercube(int factors, int points, long seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(points);
        RandomStream random = new StreamSet(seed, 0).Named(nameof(LatinHypercube));
        int[][] slices = [.. Enumerable.Range(0, factors).Select(_ => Enumerable.Range(0, points).OrderBy(_ => random.Uniform(0, 1)).ToArray())];
        return [.. Enumerable.Range(0, points).Select(point => Point(factors, i => (2 * (slices[i][point] + random.Uniform(0, 1)) / points) - 1))];
    }

    private static double[] Point(int factors, Func<int, double> level) => [.. Enumerable.Range(0, factors).Select(level)];
}
