namespace Benchmarks.Shop;

/// <summary>
/// The job shop with setups and moves of Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>,
/// Tables 5.5, 5.6 and 5.10, with a job every 50 so that it is stable.
/// </summary>
internal sealed class ShopData
{
    public const int Stations = 4;
    public const int Jobs = 20_000;
    public const double Gap = 50;
    public const double SetupTime = 30;
    public const double Until = Jobs * Gap;

    /// <summary>Each route ends at station 4, the exit.</summary>
    public int[][] Routes { get; } = [[0, 1, 2, 3, 4], [0, 1, 3, 1, 2, 4], [1, 0, 2, 4]];

    public double[][] MeanTimes { get; } = [[6, 5, 15, 8], [11, 4, 15, 6, 27], [7, 7, 18]];

    public double[][] MoveTimes { get; } = [[0, 2, 4, 6], [6, 0, 2, 4], [4, 6, 0, 2], [2, 4, 6, 0]];

    public static int TypeOf(double uniform) => (uniform > 0.26 ? 1 : 0) + (uniform > 0.74 ? 1 : 0);
}
