namespace Compiled.Simulation.Tests;

/// <summary>A single server with the gaps and service times of Choi and Kang's hand trace (Table 2.2).</summary>
[Model(Until = 15)]
public partial class ScriptedServer
{
    public List<double> Waits { get; } = [];

    // The last value of each list is ours: it lets a longer run show what was pending at 15.
    readonly Queue<double> gaps = new([3, 2, 4, 1.5, 1.5, 3.5, 100]);
    readonly Queue<double> services = new([3, 2, 4.5, 3, 100]);
    readonly Fifo<double> arrivals = new();
    [TimeAverage] int Q;
    int M = 1;

    [TimeAverage] bool Busy => M == 0;

    [Start, Schedule(nameof(Arrive), After = "gaps.Dequeue()")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "gaps.Dequeue()")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Arrive() { Q++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Unload), After = "services.Dequeue()")]
    void Load() { M--; Q--; Waits.Add(Now - arrivals.Dequeue()); }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() => M++;
}
