namespace Compiled.Simulation.Tests;

/// <summary>The single-server graph with constant times and no priorities, so that two events can both load the machine.</summary>
[Model(Until = 24)]
public partial class TiedServer
{
    /// <summary>Whether Load tests its condition again.</summary>
    [Parameter] public bool Guarded;

    [TimeAverage] int Q;
    [TimeAverage] int M = 1;
    [Counter] int Arrived;
    [Counter] int Completed;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "4")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Arrive() { Q++; Arrived++; }

    [Event]
    void Load()
    {
        if (!Guarded || (M > 0 && Q > 0))
        {
            M--;
            Q--;
            ScheduleUnload(6);
        }
    }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() { M++; Completed++; }
}
