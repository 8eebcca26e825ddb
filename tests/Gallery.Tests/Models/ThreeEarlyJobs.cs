namespace Compiled.Simulation.Tests;

/// <summary>Three jobs that arrive during the warm-up and leave after it.</summary>
[Model(Until = 14, Warmup = 4)]
public partial class ThreeEarlyJobs
{
    readonly Fifo<double> arrivals = new();
    [TimeAverage] int N;
    [TimeAverage] bool Busy;
    [Counter] int Arrived;
    [Counter] int Departed;
    readonly Tally TimeInSystem = new();

    [Start]
    [Schedule(nameof(Arrive))]
    [Schedule(nameof(Arrive), After = "1")]
    [Schedule(nameof(Arrive), After = "2")]
    void Begin() { }

    [Event, Schedule(nameof(Load), If = "!Busy", Priority = -1)]
    void Arrive() { N++; Arrived++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Depart), After = "4")]
    void Load() => Busy = true;

    [Event, Schedule(nameof(Load), If = "N > 0", Priority = -1)]
    void Depart() { N--; Departed++; Busy = false; TimeInSystem.Add(Now - arrivals.Dequeue()); }
}
