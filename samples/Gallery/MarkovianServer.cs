using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The M/M/1 queue: one machine, exponential gaps and service times, and a backlog at the start.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 4.1.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class MarkovianServer
{
    [Parameter] public double MeanGap = 5;
    [Parameter] public double MeanService = 2;
    [Parameter] public int Backlog = 3;

    [TimeAverage] readonly Fifo<double> Q = new();
    [TimeAverage] bool Busy;
    readonly Tally Wait = new();

    [Start, Schedule(nameof(Arrive))]
    void Begin()
    {
        for (int job = 0; job < Backlog; job++)
        {
            Q.Enqueue(Now);
        }
    }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "!Busy")]
    void Arrive() => Q.Enqueue(Now);

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { Busy = true; Wait.Add(Now - Q.Dequeue()); }

    [Event, Schedule(nameof(Load), If = "Q.Count > 0")]
    void Unload() => Busy = false;
}
