using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Keeps one road on green until a car waits on the other, and changes after a delay.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 9.29.
/// </summary>
[Module]
public partial class TrafficSignal
{
    enum Phase { EastWest, EastWestEnding, EastWestAmber, NorthSouth, NorthSouthEnding, NorthSouthAmber }

    [Parameter] public double ChangeTime = 20;
    [Parameter] public double AmberTime = 5;

    [State, TimeAverage] Phase phase;

    [Output] partial void Green(Axis axis);
    [Output] partial void Amber(Axis axis);
    [Output] partial void Red(Axis axis);

    [Input, Transition(Phase.EastWest, Phase.EastWestEnding)]
    void NorthSouthWaits() { }

    [Input, Transition(Phase.NorthSouth, Phase.NorthSouthEnding)]
    void EastWestWaits() { }

    [Timeout(Phase.EastWestEnding, Phase.EastWestAmber, After = nameof(ChangeTime), Then = "Amber(Axis.EastWest)")]
    [Timeout(Phase.NorthSouthEnding, Phase.NorthSouthAmber, After = nameof(ChangeTime), Then = "Amber(Axis.NorthSouth)")]
    void EndGreen() { }

    [Timeout(Phase.EastWestAmber, Phase.NorthSouth, After = nameof(AmberTime))]
    void OpenNorthSouth() { Red(Axis.EastWest); Green(Axis.NorthSouth); }

    [Timeout(Phase.NorthSouthAmber, Phase.EastWest, After = nameof(AmberTime))]
    void OpenEastWest() { Red(Axis.NorthSouth); Green(Axis.EastWest); }
}

public enum Axis { EastWest, NorthSouth }
