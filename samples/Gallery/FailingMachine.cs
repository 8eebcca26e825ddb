using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that can fail at any time, busy or not. A failure scraps the job in hand.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 4.3 and Fig. 5.4.
/// </summary>
[Model(Until = 5000)]
public partial class FailingMachine
{
    [Parameter] public double MeanGap = 9;
    [Parameter] public double MeanUptime = 500;
    [Parameter] public double MeanRepair = 60;

    // 1 is idle, 0 is busy and -1 is down.
    int M = 1;
    [TimeAverage] readonly Fifo<double> Q = new();
    [Counter] int Completed;
    [Counter] int Lost;
    readonly Tally Sojourn = new();

    [TimeAverage] bool Down => M == -1;

    [Start]
    [Schedule(nameof(Arrive))]
    [Schedule(nameof(Fail), After = "Exp(MeanUptime)")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Arrive() => Q.Enqueue(Now);

    [Event]
    void Load() { M = 0; ScheduleUnload(Uniform(6, 8), Q.Dequeue()); }

    [Event, Schedule(nameof(Load), If = "Q.Count > 0")]
    void Unload(double arrived) { M = 1; Completed++; Sojourn.Add(Now - arrived); }

    [Event]
    [Schedule(nameof(Repair), After = "Exp(MeanRepair)")]
    [Cancel(nameof(Unload))]
    void Fail()
    {
        if (M == 0)
        {
            Lost++;
        }

        M = -1;
    }

    [Event]
    [Schedule(nameof(Load), If = "Q.Count > 0")]
    [Schedule(nameof(Fail), After = "Exp(MeanUptime)")]
    void Repair() => M = 1;
}
