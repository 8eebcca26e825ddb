using Compiled.Simulation;

namespace Samples;

/// <summary>One machine and its queue.</summary>
[Model(Until = 500)]
public partial class SingleServer
{
    /// <summary>The mean time between arrivals.</summary>
    [Parameter] public double MeanGap = 5;
    [TimeAverage] int Q;
    [TimeAverage] int M = 1;
    readonly Fifo<double> arrivals = new();
    readonly Tally TimeInSystem = new();

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Arrive() { Q++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Unload), After = "Uniform(4, 6)")]
    void Load() { M--; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() { M++; TimeInSystem.Add(Now - arrivals.Dequeue()); }
}
