namespace Compiled.Simulation.Tests;

/// <summary>An M/M/1 queue with a list that would grow if state outlived a replication.</summary>
[Model(Until = 200)]
public partial class ServerWithAList
{
    readonly List<int> items = [];
    [TimeAverage] int Q;
    [TimeAverage] bool Busy;

    [Result] int Items => items.Count;

    [Start, Schedule(nameof(Arrive))]
    void Begin() => items.Add(1);

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(5)")]
    [Schedule(nameof(Load), If = "!Busy")]
    void Arrive() => Q++;

    [Event, Schedule(nameof(Unload), After = "Exp(4)")]
    void Load() { Busy = true; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() => Busy = false;
}
