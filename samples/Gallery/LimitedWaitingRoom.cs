using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// One server with a few places to wait. A customer who finds them all taken is lost.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.7.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class LimitedWaitingRoom
{
    [Parameter] public int Places = 3;
    [Parameter] public double MeanGap = 5;
    [Parameter] public double MeanService = 4;

    [TimeAverage] int Q;
    [TimeAverage] bool Busy;
    [Counter] int Arrived;
    [Counter] int Lost;

    [Result] double ShareLost => (double)Lost / Arrived;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Enter), If = "Q < Places")]
    [Schedule(nameof(Balk), If = "Q >= Places")]
    void Arrive() => Arrived++;

    [Event]
    void Balk() => Lost++;

    [Event, Schedule(nameof(Load), If = "!Busy")]
    void Enter() => Q++;

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { Busy = true; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() => Busy = false;
}
