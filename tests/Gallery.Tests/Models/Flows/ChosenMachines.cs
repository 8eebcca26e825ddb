namespace Compiled.Simulation.Tests;

/// <summary>Four overlapping jobs, each of which takes one of three machines.</summary>
[Model]
public partial class ChosenMachines(Selection rule)
{
    readonly ResourceSet machines = new(count: 3, rule);

    public List<int> Chosen { get; } = [];

    [Source(Every = "2", Limit = "4")]
    async Flow Job()
    {
        using var machine = await machines.Seize();
        Chosen.Add(machine.IndexIn(machines));
        await Delay(3);
    }
}
