namespace Compiled.Simulation.Tests;

/// <summary>Times out once, unless it is silenced first.</summary>
[Module]
public partial class Alarm
{
    enum Phase { Set, [Final] Off }

    [State] Phase phase;

    public double Time { get; init; } = 1;

    [Output] partial void Out();

    [Timeout(Phase.Set, Phase.Off, After = nameof(Time))]
    void Ring() => Out();

    [Input(Optional = true), Transition(Phase.Set, Phase.Off)]
    void Silence() { }
}
