namespace Compiled.Simulation.Tests;

/// <summary>Three entities at one server, and a run that can end when some of them have.</summary>
[Model(StopWhen = "ended == StopAfter")]
public partial class ThreeEntities
{
    [Parameter] public double Gap = 2;
    [Parameter] public double Work = 3;
    [Parameter] public int StopAfter = int.MaxValue;

    readonly Resource server = new();
    int ended;

    [Source(Every = nameof(Gap), Limit = "3")]
    async Flow Job()
    {
        await server.Use(Work);
        ended++;
    }
}
