namespace Compiled.Simulation.Tests;

/// <summary>A thousand events for one time.</summary>
[Model]
public partial class SimultaneousTicks
{
    public List<int> Order { get; } = [];

    [Start]
    void Begin()
    {
        for (int tick = 0; tick < 1000; tick++)
        {
            ScheduleTick(5, tick);
        }
    }

    [Event]
    void Tick(int tick) => Order.Add(tick);
}
