using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two kinds of part arrive separately. One of each makes a pair, and pairs queue for one machine.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.11.
/// </summary>
[Model(Until = 1000)]
public partial class AssemblyStation
{
    [Parameter] public double MeanGap1 = 5;
    [Parameter] public double MeanGap2 = 6;

    [TimeAverage] int Parts1;
    [TimeAverage] int Parts2;
    [TimeAverage] int Pairs;
    [TimeAverage] bool Busy;
    [Counter] int Assembled;

    [Start]
    [Schedule(nameof(Arrive1), After = "Exp(MeanGap1)")]
    [Schedule(nameof(Arrive2), After = "Exp(MeanGap2)")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive1), After = "Exp(MeanGap1)")]
    [Schedule(nameof(Join), If = "Parts2 > 0")]
    void Arrive1() => Parts1++;

    [Event]
    [Schedule(nameof(Arrive2), After = "Exp(MeanGap2)")]
    [Schedule(nameof(Join), If = "Parts1 > 0")]
    void Arrive2() => Parts2++;

    [Event, Schedule(nameof(Load), If = "!Busy")]
    void Join() { Parts1--; Parts2--; Pairs++; }

    [Event, Schedule(nameof(Unload), After = "Uniform(3, 5)")]
    void Load() { Busy = true; Pairs--; }

    [Event, Schedule(nameof(Load), If = "Pairs > 0")]
    void Unload() { Busy = false; Assembled++; }
}
