namespace Compiled.Simulation.Tests;

[Module]
internal sealed partial class Dial
{
    /// <summary>What it shows.</summary>
    [Parameter] public double Value = 1;
    [Result] double Shown;

    [Start]
    void Begin() => Shown = Value;
}

[Module]
internal sealed partial class Panel
{
    [Parameter] public int Dials = 2;
    [Part(Count = nameof(Dials))] Dial[] dials;
}

/// <summary>Parts within parts, of which the start routine sets one up.</summary>
[Model]
internal sealed partial class Plant
{
    [Part] Dial main;
    [Part(Count = "2")] Panel[] panels;

    [Start]
    void Begin() => main.Value = 7;
}
