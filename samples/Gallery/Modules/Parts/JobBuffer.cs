using Compiled.Simulation;

namespace Gallery;

/// <summary>Holds jobs until its machine, which starts idle, asks for one. From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.4.</summary>
[Module]
public partial class JobBuffer
{
    enum Phase { Backlog, Empty, Stock }

    [State] Phase phase;
    [TimeAverage] int Jobs;

    [Output] partial void Out();

    [Input]
    [Transition(Phase.Backlog, Phase.Empty, Then = nameof(Release))]
    [Transition(Phase.Empty, Phase.Stock)]
    [Transition(Phase.Stock, Phase.Stock)]
    void In() => Jobs++;

    [Input]
    [Transition(Phase.Empty, Phase.Backlog)]
    [Transition(Phase.Stock, Phase.Empty, If = "Jobs == 1", Then = nameof(Release))]
    [Transition(Phase.Stock, Phase.Stock, Then = nameof(Release))]
    void Request() { }

    void Release() { Jobs--; Out(); }
}
