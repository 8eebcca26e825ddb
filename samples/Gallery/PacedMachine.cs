using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// One machine with constant gaps and service times, so that a job can arrive just as another leaves.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.1.
/// </summary>
[Model(Until = 24)]
public partial class PacedMachine
{
    [Parameter] public double Gap = 4;
    [Parameter] public double Service = 6;

    [TimeAverage] int Q;
    [TimeAverage] int M = 1;
    [Counter] int Arrived;
    [Counter] int Completed;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    // Load goes ahead of whatever else is due. Otherwise a simultaneous Unload and Arrive
    // would both find the machine free, and both load it.
    [Event]
    [Schedule(nameof(Arrive), After = "Gap")]
    [Schedule(nameof(Load), If = "M > 0", Priority = -1)]
    void Arrive() { Q++; Arrived++; }

    [Event, Schedule(nameof(Unload), After = "Service")]
    void Load() { M--; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0", Priority = -1)]
    void Unload() { M++; Completed++; }
}
