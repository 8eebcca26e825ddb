namespace Benchmarks.SingleQueue;

/// <summary>An M/M/1 queue at load 0.9 that starts empty, with its first arrival at time 0.</summary>
internal static class Workload
{
    public const double MeanGap = 1;
    public const double MeanService = 0.9;

    /// <summary>The expected number of customers in a run. Much longer runs would lose precision in the clock.</summary>
    public const int Customers = 100_000;

    public const double Until = Customers * MeanGap;
}
