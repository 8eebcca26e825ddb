namespace Compiled.Simulation.Tests;

/// <summary>Choi and Kang's Fig. 9.9: guards give the shortest stay in a state, and invariants the longest.</summary>
[Model]
[Connect("enter.Out", nameof(Enter)), Connect("leave.Out", nameof(Leave))]
public partial class GuardedLoop(Script enterTimes, Script leaveTimes)
{
    enum Phase { Start, Loop, [Final] End }

    [Part] readonly Script enter = enterTimes;
    [Part] readonly Script leave = leaveTimes;
    [State] Phase phase;

    [Input, Transition(Phase.Start, Phase.Loop, If = "Elapsed >= 10")]
    void Enter() { }

    [Input, Transition(Phase.Loop, Phase.End, If = "Elapsed >= 40")]
    void Leave() { }

    [Timeout(Phase.Start, Phase.Loop, After = "20"), Timeout(Phase.Loop, Phase.End, After = "50")]
    void Expire() { }
}
