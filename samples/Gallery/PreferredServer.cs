using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A fast and a slow server share one queue. A job that finds both idle takes the fast one.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.12.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class PreferredServer
{
    [Parameter] public double MeanGap = 4;
    [Parameter] public double MeanFast = 4;
    [Parameter] public double MeanSlow = 8;

    [TimeAverage] int Q;
    [TimeAverage] bool FastBusy;
    [TimeAverage] bool SlowBusy;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(LoadFast), If = "!FastBusy")]
    [Schedule(nameof(LoadSlow), If = "FastBusy && !SlowBusy")]
    void Arrive() => Q++;

    [Event, Schedule(nameof(UnloadFast), After = "Exp(MeanFast)")]
    void LoadFast() { FastBusy = true; Q--; }

    [Event, Schedule(nameof(LoadFast), If = "Q > 0")]
    void UnloadFast() => FastBusy = false;

    [Event, Schedule(nameof(UnloadSlow), After = "Exp(MeanSlow)")]
    void LoadSlow() { SlowBusy = true; Q--; }

    [Event, Schedule(nameof(LoadSlow), If = "Q > 0")]
    void UnloadSlow() => SlowBusy = false;
}
