namespace Compiled.Simulation.Tests;

/// <summary>A thousand flows whose delays all end at time 5.</summary>
[Model]
public partial class SimultaneousSleepers
{
    int arrived;

    public List<int> Order { get; } = [];

    [Source(Batch = "1000", With = "arrived++")]
    async Flow Sleeper(int number)
    {
        await Delay(5);
        Order.Add(number);
    }
}
