namespace Compiled.Simulation.Tests;

/// <summary>Cancels a flow that has ended, one that waits (twice), and one that is due at the same instant.</summary>
[Model]
public partial class CancelledFlows
{
    Entity ended, dueNow, distant;

    public List<string> Log { get; } = [];

    [Start]
    void Begin()
    {
        ended = Start(Ring(1, after: 2));
        Start(Tidy());
        Start(Last());
        dueNow = Start(Ring(2, after: 6));
        distant = Start(Ring(4, after: 50));
    }

    async Flow Ring(int number, double after)
    {
        await Delay(after);
        Log.Add($"Ring({number}) {Now}");
        if (number == 1)
        {
            // The event lets this flow end first, so that the new one can take its storage.
            ScheduleRingAgain(0);
        }
    }

    [Event]
    void RingAgain() => Start(Ring(3, after: 3));

    async Flow Tidy()
    {
        await Delay(3);
        Log.Add($"Tidy {Now}");
        ended.Cancel();
        distant.Cancel();
        distant.Cancel();
    }

    async Flow Last()
    {
        await Delay(6);
        Log.Add($"Last {Now}");
        dueNow.Cancel();
    }
}
