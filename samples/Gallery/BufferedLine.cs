using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two machines with a small buffer between them. A finished job blocks the first machine until a place is
/// free.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 4.16 and 5.11.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class BufferedLine
{
    enum Machine { Idle, Busy, Blocked }

    [Parameter] public int Places = 2;
    [Parameter] public double MeanGap = 6;
    [Parameter] public double MeanService1 = 3;
    [Parameter] public double MeanService2 = 4;

    [TimeAverage] int Q1;
    [TimeAverage] int Q2;
    [TimeAverage] Machine First;
    [TimeAverage] bool SecondBusy;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load1), If = "First == Machine.Idle")]
    void Arrive() => Q1++;

    [Event, Schedule(nameof(Finish1), After = "Exp(MeanService1)")]
    void Load1() { First = Machine.Busy; Q1--; }

    [Event, Schedule(nameof(Unload1), If = "Q2 < Places")]
    void Finish1() => First = Machine.Blocked;

    [Event]
    [Schedule(nameof(Load1), If = "Q1 > 0")]
    [Schedule(nameof(Load2), If = "!SecondBusy")]
    void Unload1() { First = Machine.Idle; Q2++; }

    [Event]
    [Schedule(nameof(Unload2), After = "Exp(MeanService2)")]
    [Schedule(nameof(Unload1), If = "First == Machine.Blocked")]
    void Load2() { SecondBusy = true; Q2--; }

    [Event, Schedule(nameof(Load2), If = "Q2 > 0")]
    void Unload2() => SecondBusy = false;
}
