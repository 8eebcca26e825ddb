using Benchmarks.SingleQueue;
using Compiled.Simulation;

namespace Benchmarks.Activities;

/// <summary>The single queue as two activities. It also keeps the starts and the number in progress of each.</summary>
[Model]
internal sealed partial class ActivityQueue
{
    [Parameter] public double MeanGap = Workload.MeanGap;
    [Parameter] public double MeanService = Workload.MeanService;
    [TimeAverage] int Q;
    int C = 1;
    int M = 1;
    readonly Fifo<double> arrivals = new();
    readonly Tally TimeInSystem = new();

    public static QueueStatistics Simulate(int seed, double until) =>
        QueueStatistics.Of(new ActivityQueue().Run(new RunOptions { Seed = seed, Until = until }));

    [Activity(If = "C > 0", Duration = "Exp(MeanGap)", End = nameof(Created))]
    void Create() => C--;

    void Created() { C++; Q++; arrivals.Enqueue(Now); }

    [Activity(If = "M > 0 && Q > 0", Duration = "Exp(MeanService)", End = nameof(Processed))]
    void Process() { M--; Q--; }

    void Processed() { M++; TimeInSystem.Add(Now - arrivals.Dequeue()); }
}
