using Compiled.Simulation;

namespace Benchmarks.Growth;

/// <summary>
/// A line that is always full: whoever is served or gives up is replaced at once. Each customer has a timeout of
/// its own length, and most are cancelled, by the customer's number, when service begins.
/// </summary>
[Model(StopWhen = "Served + Reneged == Customers")]
internal sealed partial class Timeouts
{
    [Parameter] public int Waiting = 100;
    [Parameter] public int Customers = 1000;
    [Counter] int Served;
    [Counter] int Reneged;
    readonly Fifo<int> line = new();
    int arrived;

    /// <summary>Every customer is two events.</summary>
    public static RunResult Simulate(int seed, int waiting, int events) => new Timeouts { Waiting = waiting, Customers = events / 2 }.Run(new RunOptions { Seed = seed });

    [Start, Schedule(nameof(Serve), After = "Exp(1)")]
    void Begin()
    {
        for (int i = 0; i < Waiting; i++)
        {
            ScheduleJoin();
        }
    }

    [Event, Schedule(nameof(Renege), After = "Exp(10.0 * Waiting)", With = "arrived")]
    void Join() => line.Enqueue(++arrived);

    [Event, Schedule(nameof(Join))]
    void Renege(int customer) => Reneged++;

    // One who has no timeout left has gone.
    [Event]
    [Schedule(nameof(Serve), After = "Exp(1)")]
    [Schedule(nameof(Join))]
    void Serve()
    {
        while (!CancelRenege(line.Dequeue()))
        {
        }

        Served++;
    }
}
