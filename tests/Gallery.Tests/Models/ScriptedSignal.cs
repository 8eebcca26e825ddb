namespace Compiled.Simulation.Tests;

/// <summary>The traffic signal, with scripts for its detectors.</summary>
[Model]
[Connect("eastWest.Out", "signal.EastWestWaits"), Connect("northSouth.Out", "signal.NorthSouthWaits")]
public partial class ScriptedSignal
{
    [Part] readonly Script eastWest = new(3, 32, 50);
    [Part] readonly Script northSouth = new(10, 18);
    [Part] TrafficSignal signal;
}
