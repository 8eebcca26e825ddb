using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two machines in series, with two jobs already waiting at the first.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 2.4, completed.
/// </summary>
[Model(Until = 1000)]
public partial class TwoStageLine
{
    [Parameter] public double MeanGap = 10;

    [TimeAverage] int Q1 = 2;
    [TimeAverage] int Q2;
    [TimeAverage] bool Busy1;
    [TimeAverage] bool Busy2;
    [Counter] int Completed;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load1), If = "!Busy1")]
    void Arrive() => Q1++;

    [Event, Schedule(nameof(Unload1), After = "Uniform(9, 11)")]
    void Load1() { Busy1 = true; Q1--; }

    [Event]
    [Schedule(nameof(Load1), If = "Q1 > 0")]
    [Schedule(nameof(Load2), If = "!Busy2")]
    void Unload1() { Busy1 = false; Q2++; }

    [Event, Schedule(nameof(Unload2), After = "Uniform(9, 11)")]
    void Load2() { Busy2 = true; Q2--; }

    [Event, Schedule(nameof(Load2), If = "Q2 > 0")]
    void Unload2() { Busy2 = false; Completed++; }
}
