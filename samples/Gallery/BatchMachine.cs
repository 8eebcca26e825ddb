using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that waits for a smallest batch, then takes as many jobs as it can hold.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.10.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class BatchMachine
{
    [Parameter] public int MinBatch = 2;
    [Parameter] public int MaxBatch = 4;
    [Parameter] public double MeanGap = 2;
    [Parameter] public double MeanService = 4;

    [TimeAverage] int Q;
    [TimeAverage] bool Busy;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "!Busy && Q >= MinBatch")]
    void Arrive() => Q++;

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { Busy = true; Q -= Math.Min(Q, MaxBatch); }

    [Event, Schedule(nameof(Load), If = "Q >= MinBatch")]
    void Unload() => Busy = false;
}
