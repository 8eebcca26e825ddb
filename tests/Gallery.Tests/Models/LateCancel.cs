namespace Compiled.Simulation.Tests;

/// <summary>A mistake: the lone customer's Leave is cancelled at the end of service, not at its start.</summary>
[Model]
public partial class LateCancel
{
    [TimeAverage] int Q;
    int M = 1;

    [Start, Schedule(nameof(Enter))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Leave), After = "6")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Enter() => Q++;

    [Event]
    void Leave() => Q--;

    [Event, Schedule(nameof(Unload), After = "10")]
    void Load() { M--; Q--; }

    [Event]
    [Cancel(nameof(Leave))]
    [Schedule(nameof(Load), If = "Q > 0")]
    void Unload() => M++;
}
