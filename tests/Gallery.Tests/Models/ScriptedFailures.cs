namespace Compiled.Simulation.Tests;

/// <summary>The graph of <see cref="FailingMachine"/> with constant times.</summary>
[Model(Until = 70)]
public partial class ScriptedFailures
{
    int M = 1;
    [TimeAverage] readonly Fifo<double> Q = new();
    [Counter] int Lost;
    readonly Tally Sojourn = new();

    [Start]
    [Schedule(nameof(Arrive))]
    [Schedule(nameof(Fail), After = "24")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "10")]
    [Schedule(nameof(Load), If = "M > 0", Priority = -1)]
    void Arrive() => Q.Enqueue(Now);

    [Event, Schedule(nameof(Unload), After = "7", With = "Q.Dequeue()")]
    void Load() => M = 0;

    [Event, Schedule(nameof(Load), If = "Q.Count > 0", Priority = -1)]
    void Unload(double arrived) { M = 1; Sojourn.Add(Now - arrived); }

    [Event]
    [Schedule(nameof(Repair), After = "12.5")]
    [Cancel(nameof(Unload))]
    void Fail() { Lost += M == 0 ? 1 : 0; M = -1; }

    [Event]
    [Schedule(nameof(Load), If = "Q.Count > 0", Priority = -1)]
    [Schedule(nameof(Fail), After = "24")]
    void Repair() => M = 1;
}
