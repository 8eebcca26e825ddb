namespace Compiled.Simulation.Tests;

/// <summary>Passes any two values to one event, which makes an array grow.</summary>
[Model]
internal sealed partial class Courier(object first, object second)
{
    [TimeAverage] int[] Q = [7];
    [TimeAverage] bool Done;

    [Start]
    void Begin() => ScheduleDeliver(0.1, first, second);

    [Event]
    void Deliver(object a, object b)
    {
        Q = [8, -9];
        Done = true;
    }
}
