namespace Compiled.Simulation.Tests;

/// <summary>Flows that change a variable before, at and after the end time.</summary>
[Model(Until = 10)]
public partial class FlowsAroundTheEnd
{
    [Parameter] public bool OnlyTheFirst;
    [TimeAverage] int X;

    [Start]
    void Begin()
    {
        Start(Set(after: 2, 4));
        if (!OnlyTheFirst)
        {
            Start(Add(after: 10, thenAnother: false));
            Start(Add(after: 10, thenAnother: true));
            Start(Set(after: 10.5, 100));
        }
    }

    async Flow Set(double after, int value)
    {
        await Delay(after);
        X = value;
    }

    async Flow Add(double after, bool thenAnother)
    {
        await Delay(after);
        X++;
        if (thenAnother)
        {
            Start(Add(after: 0, thenAnother: false));
        }
    }
}
