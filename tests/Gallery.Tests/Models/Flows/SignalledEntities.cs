namespace Compiled.Simulation.Tests;

/// <summary>Five entities wait for a signal's value. The third's has been sent before it comes.</summary>
[Model(Until = 20)]
public partial class SignalledEntities
{
    readonly Signal<int> signal = new();
    int arrived;

    public List<string> Log { get; } = [];

    [Source(First = "1", Every = "1", Limit = "5", With = "++arrived")]
    async Flow Waiter(int number)
    {
        await signal.WaitFor(number == 3 ? 8 : 7);
        Log.Add($"{number} at {Now}");
    }

    [Source]
    async Flow Sender()
    {
        signal.Send(8);
        await Delay(10);
        signal.Send(7, limit: 3);
        await Delay(2);
        signal.Send(7);
    }
}
