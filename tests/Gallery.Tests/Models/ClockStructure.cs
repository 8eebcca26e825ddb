namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Example 9.1: each event has a list of lifetimes, and one that stays possible keeps its clock.</summary>
[Model(Until = 16)]
public partial class ClockStructure
{
    enum Phase { Empty, Occupied }

    readonly Queue<double> arrivals = new([2, 1, 2, 7, 1]);
    readonly Queue<double> departures = new([4, 1, 3, 2, 2]);
    [State] Phase phase;
    [TimeAverage] int N;
    double due;

    [Start, Schedule(nameof(Arrive), After = "arrivals.Dequeue()")]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), If = "arrivals.Count > 0", After = "arrivals.Dequeue()")]
    [Transition(Phase.Empty, Phase.Occupied, Then = nameof(NextLifetime)), Transition(Phase.Occupied, Phase.Occupied)]
    void Arrive() => N++;

    [Timeout(Phase.Occupied, Phase.Empty, At = nameof(due), If = "N == 0")]
    [Timeout(Phase.Occupied, Phase.Occupied, Then = nameof(NextLifetime))]
    void Depart() => N--;

    void NextLifetime() => due = Now + departures.Dequeue();
}
