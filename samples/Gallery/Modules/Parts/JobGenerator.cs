using Compiled.Simulation;

namespace Gallery;

/// <summary>Sends a job after each gap. From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Chapter 9.</summary>
[Module]
public partial class JobGenerator
{
    enum Phase { Generating }

    [Parameter] public double Gap = 8;
    [Parameter] public bool Exponential;

    [State] Phase phase;
    [Counter] int Arrived;

    [Output] partial void Out();

    [Timeout(Phase.Generating, Phase.Generating, After = "Exponential ? Exp(Gap) : Gap")]
    void Generate() { Arrived++; Out(); }
}
