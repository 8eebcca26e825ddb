using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that fails only while it works. After the repair it resumes the job in hand.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Sections 9.5 and 10.6.
/// </summary>
[Model(Until = 100_000, Warmup = 5000)]
public partial class InterruptedMachine
{
    [Parameter] public double ArrivalRate = 1;
    [Parameter] public double Work = 0.75;
    [Parameter] public double MeanUptime = 20;
    public Distribution RepairTime { get; set; } = Distribution.Uniform(1, 5);

    [TimeAverage] readonly Fifo<double> Q = new();
    [TimeAverage] bool Occupied;
    [TimeAverage] bool Down;
    readonly Tally Wait = new();
    double workLeft;
    double uptime;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(1 / ArrivalRate)")]
    [Schedule(nameof(Load), If = "!Occupied")]
    void Arrive() => Q.Enqueue(Now);

    [Event, Schedule(nameof(Resume))]
    void Load() { Occupied = true; workLeft = Work; Wait.Add(Now - Q.Dequeue()); }

    // An exponential uptime has no memory, so each stretch of work can draw its own.
    [Event]
    [Schedule(nameof(Fail), If = "uptime < workLeft", After = "uptime")]
    [Schedule(nameof(Unload), If = "uptime >= workLeft", After = "workLeft")]
    void Resume() { Down = false; uptime = Exp(MeanUptime); }

    [Event, Schedule(nameof(Resume), After = "RepairTime.Draw()")]
    void Fail() { Down = true; workLeft -= uptime; }

    [Event, Schedule(nameof(Load), If = "Q.Count > 0")]
    void Unload() => Occupied = false;
}
