namespace Compiled.Simulation.Tests;

/// <summary>A module whose flow other parts call.</summary>
[Module]
public partial class DelayingPart
{
    readonly Area inside = new();

    public async Flow Visit()
    {
        using var visit = inside.Enter();
        await Delay(4);
    }
}
