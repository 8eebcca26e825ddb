using Benchmarks.Flows;
using Benchmarks.Growth;
using Benchmarks.Hold;
using Compiled.Simulation;

namespace Benchmarks.Memory;

/// <summary>The memory that a model still holds when its run ends, with all its events pending.</summary>
internal static class Footprints
{
    private const int Pending = 1_000_000;
    private const int Waiting = 100_000;

    public static void Print()
    {
        foreach (Delays delays in Enum.GetValues<Delays>())
        {
            double bytes = Held(() => new GeneratedHold { Pending = Pending, Delays = delays }, model => model.Run());
            Console.WriteLine($"Hold, {delays}: {bytes / Pending:F1} bytes per pending event");
        }

        foreach (int customers in (int[])[1_000_000, 10_000_000])
        {
            double bytes = Held(() => new Timeouts { Waiting = Waiting, Customers = customers }, model => model.Run());
            Console.WriteLine($"Timeouts, after {customers:N0} customers: {bytes / Waiting:F1} bytes per customer waiting");
        }

        Console.WriteLine($"Flows: {Held(() => new Crowd { Size = Pending }, model => model.Run()) / (double)Pending:F1} bytes per flow waiting");
    }

    private static long Held<TModel>(Func<TModel> create, Func<TModel, RunResult> run)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        TModel model = create();
        run(model);
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(model);
        return after - before;
    }
}
