namespace Compiled.Simulation.Tests;

/// <summary>One server with random arrivals and work.</summary>
[Model(Until = 200)]
internal sealed partial class Shop
{
    /// <summary>The mean time between arrivals.</summary>
    [Parameter] public double MeanGap = 5;

    [TimeAverage] int Q;
    readonly Tally TimeInSystem = new();
    [Counter] public int Served;
    readonly Fifo<double> arrivals = new();
    readonly List<int> starts = [];
    bool busy;

    [Result] int Starts => starts.Count;

    [Start, Schedule(nameof(Arrive))]
    void Begin() => starts.Add(1);

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "!busy", Priority = -1)]
    void Arrive()
    {
        Q++;
        arrivals.Enqueue(Now);
    }

    [Event, Schedule(nameof(Unload), After = "Exp(4)")]
    void Load()
    {
        busy = true;
        Q--;
    }

    [Event, Schedule(nameof(Load), If = "Q > 0", Priority = -1)]
    void Unload()
    {
        busy = false;
        Served++;
        TimeInSystem.Add(Now - arrivals.Dequeue());
    }
}
