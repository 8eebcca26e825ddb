using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A restaurant, in minutes. A party keeps its table from seating on, and a waiter clears it while the party pays.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 7.4.2.
/// </summary>
[Model(Until = 100_000)]
public partial class TableService
{
    [Parameter] readonly Resource tables = new(capacity: 5);
    [Parameter] readonly Resource waiters = new(capacity: 2);
    readonly Resource headWaiter = new();
    readonly ResourceQueue seating = new();

    [Source(Every = "Exp(12)")]
    async Flow Party()
    {
        await headWaiter.Use(Uniform(0.5, 1.5));

        // Greeting and paying have priority 0, so they come before seating.
        var table = await Resource.SeizeAll([headWaiter, tables], priority: 1, queue: seating);
        await Delay(Uniform(1, 2));
        headWaiter.Release();

        await waiters.Use(Uniform(2, 5));
        await waiters.Use(Uniform(3, 6));
        await Delay(Uniform(20, 40));

        Start(Clearing(table.Detach()));
        await headWaiter.Use(Uniform(1, 3));
    }

    async Flow Clearing(Grant table)
    {
        await waiters.Use(Uniform(2, 4));
        table.Release();
    }
}
