using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two machines in series. A job that does not start on the second soon enough after the first is
/// discarded.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.18.
/// </summary>
[Model(Until = 200_000, Warmup = 1000)]
public partial class TimeLimitedLine
{
    [Parameter] public double TimeLimit = 12;
    [Parameter] public double MeanGap = 10;
    [Parameter] public double MeanService1 = 6;
    [Parameter] public double MeanService2 = 8;

    [TimeAverage] int Q1;
    [TimeAverage] int Q2;
    [TimeAverage] bool Busy1;
    [TimeAverage] bool Busy2;
    [Counter] int Discarded;
    [Counter] int Completed;

    [Result] double ShareDiscarded => (double)Discarded / (Discarded + Completed);

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load1), If = "!Busy1")]
    void Arrive() => Q1++;

    [Event, Schedule(nameof(Unload1), After = "Exp(MeanService1)")]
    void Load1() { Busy1 = true; Q1--; }

    [Event]
    [Schedule(nameof(Load1), If = "Q1 > 0")]
    [Schedule(nameof(Discard), After = "TimeLimit")]
    [Schedule(nameof(Load2), If = "!Busy2", Priority = -1)]
    void Unload1() { Busy1 = false; Q2++; }

    [Event]
    void Discard() { Q2--; Discarded++; }

    // The limit is the same for every job, so the earliest Discard belongs to the head of the queue.
    [Event]
    [Cancel(nameof(Discard))]
    [Schedule(nameof(Unload2), After = "Exp(MeanService2)")]
    void Load2() { Busy2 = true; Q2--; }

    [Event, Schedule(nameof(Load2), If = "Q2 > 0", Priority = -1)]
    void Unload2() { Busy2 = false; Completed++; }
}
