using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A day at a service station, in minutes. The arrival rate and the number of servers change every two
/// hours, and a server whose shift ends finishes the job in hand.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 5.4.
/// </summary>
[Model(Until = 1440)]
public partial class ServiceStation
{
    [Parameter] public double[] Rates = [0, 0, 0, 0.02, 0.10, 0.30, 0.40, 0.50, 0.40, 0.10, 0.02, 0];
    [Parameter] public int[] Roster = [0, 0, 0, 0, 3, 3, 3, 5, 3, 1, 1, 0];
    [Parameter] public double ShiftLength = 120;
    [Parameter] public double MeanService = 9;

    [TimeAverage] int Q;
    [TimeAverage] int Busy;
    [Counter] int Arrived;
    [Counter] int Completed;
    int shift;
    double peakRate;

    [Result] int Unserved => Q;

    bool CanLoad => Q > 0 && Busy < Roster[shift];

    [Start]
    [Schedule(nameof(PassBy))]
    [Schedule(nameof(ChangeShift), After = "ShiftLength")]
    void Begin() => peakRate = Rates.Max();

    // Thinning: cars pass at the peak rate, and a share of them turns in.
    [Event]
    [Schedule(nameof(PassBy), After = "Exp(1 / peakRate)")]
    [Schedule(nameof(Arrive), If = "Bernoulli(Rates[shift] / peakRate)")]
    void PassBy() { }

    [Event, Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void Arrive() { Q++; Arrived++; }

    [Event]
    [Schedule(nameof(ChangeShift), After = "ShiftLength")]
    [Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void ChangeShift() => shift = (shift + 1) % Roster.Length;

    // Load repeats, because a new shift can bring several servers at once.
    [Event]
    [Schedule(nameof(Unload), After = "Exp(MeanService)")]
    [Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void Load() { Busy++; Q--; }

    [Event, Schedule(nameof(Load), If = nameof(CanLoad), Priority = -1)]
    void Unload() { Busy--; Completed++; }
}
