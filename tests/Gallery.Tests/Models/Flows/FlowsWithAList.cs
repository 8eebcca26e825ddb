namespace Compiled.Simulation.Tests;

/// <summary>A random queue, and a list that would grow if state outlived a replication.</summary>
[Model(Until = 200)]
public partial class FlowsWithAList
{
    readonly Resource server = new();
    readonly List<int> list = [];

    [Result] int Items => list.Count;

    [Start]
    void Begin() => list.Add(1);

    [Source(Every = "Exp(5)")]
    async Flow Job() => await server.Use(Exp(4));
}
