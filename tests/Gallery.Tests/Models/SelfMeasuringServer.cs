namespace Compiled.Simulation.Tests;

/// <summary>A single server that also works out its own average queue length (Choi and Kang, Table 4.5).</summary>
[Model(Until = 500)]
public partial class SelfMeasuringServer
{
    /// <summary>The mistake as printed: Load adds a machine where it should take one.</summary>
    [Parameter] public bool LoadAddsAMachine;

    [TimeAverage] int Q;
    [Counter] int Completed;
    [Result] double AQL;
    int M = 1;
    double sumQ;
    double before;

    [TimeAverage] bool Busy => M == 0;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(5)")]
    [Schedule(nameof(Load), If = "M > 0")]
    void Arrive() { AddStrip(); Q++; }

    [Event, Schedule(nameof(Unload), After = "Uniform(4, 6)")]
    void Load() { AddStrip(); M += LoadAddsAMachine ? 1 : -1; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0")]
    void Unload() { M++; Completed++; }

    [Finish]
    void End() { AddStrip(); AQL = sumQ / Now; }

    void AddStrip() { sumQ += Q * (Now - before); before = Now; }
}
