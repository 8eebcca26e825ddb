using Compiled.Simulation;

namespace Benchmarks.SingleQueue;

/// <summary>The queue as a table, table-simulator.sim.csv. This half only starts it.</summary>
internal sealed partial class TableSimulator
{
    public static QueueStatistics Simulate(int seed, double until) => QueueStatistics.Of(
        new TableSimulator { MeanGap = Workload.MeanGap, MeanService = Workload.MeanService }.Run(new RunOptions { Seed = seed, Until = until }));
}
