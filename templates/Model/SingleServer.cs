using Compiled.Simulation;

// Run it:       dotnet run -c Release -- --replications 10 --set MeanGap=8
// All options:  dotnet run -- --help

/// <summary>One machine and its queue.</summary>
[Model(Until = 10_000)]
public partial class SingleServer
{
    /// <summary>The mean time between arrivals.</summary>
    [Parameter] public double MeanGap = 6;

    [TimeAverage] int Waiting;
    [TimeAverage] bool Busy;
    readonly Fifo<double> arrivals = new();
    readonly Tally TimeInSystem = new();

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    // Priority -1 loads the machine before anything else that is due at the same time can find it free.
    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Load), If = "!Busy", Priority = -1)]
    void Arrive() { Waiting++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Unload), After = "Uniform(4, 6)")]
    void Load() { Waiting--; Busy = true; }

    [Event, Schedule(nameof(Load), If = "Waiting > 0", Priority = -1)]
    void Unload() { Busy = false; TimeInSystem.Add(Now - arrivals.Dequeue()); }
}
