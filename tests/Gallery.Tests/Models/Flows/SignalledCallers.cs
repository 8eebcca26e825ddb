namespace Compiled.Simulation.Tests;

/// <summary>Three entities wait for a signal with any value, and then call a module's flow or start it beside their own.</summary>
[Model(Until = 20)]
public partial class SignalledCallers(bool inParallel)
{
    [Part] DelayingPart station;
    readonly Signal<int> signal = new();

    public List<(double Time, int Value)> Woken { get; } = [];

    public List<double> WentOn { get; } = [];

    [Start]
    [Schedule(nameof(Send), After = "5", With = "1")]
    [Schedule(nameof(Send), After = "10", With = "2")]
    void Begin() { }

    [Event]
    void Send(int value) => signal.Send(value);

    [Source(First = "1"), Source(First = "3"), Source(First = "6")]
    async Flow Caller()
    {
        int value = await signal.Wait();
        Woken.Add((Now, value));
        if (inParallel)
        {
            Start(station.Visit());
        }
        else
        {
            await station.Visit();
        }

        WentOn.Add(Now);
    }
}
