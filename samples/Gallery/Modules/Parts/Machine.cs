using Compiled.Simulation;

namespace Gallery;

/// <summary>Works on one job at a time. From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.4.</summary>
[Module]
public partial class Machine
{
    enum Phase { Idle, Run }

    [Parameter] public double Time = 10;
    [Parameter] public bool Exponential;

    [State, TimeAverage] Phase phase;
    [Counter] int Completed;

    /// <summary>Tells it from the other machines that share a buffer.</summary>
    public int Number { get; set; }

    [Output] partial void Ready(int machine);
    [Output] partial void Out();

    [Input, Transition(Phase.Idle, Phase.Run)]
    void In() { }

    [Timeout(Phase.Run, Phase.Idle, After = "Exponential ? Exp(Time) : Time")]
    void Complete() { Completed++; Ready(Number); Out(); }
}
