namespace Compiled.Simulation.Tests.Models;

/// <summary>One server with four waiting places, from Altiok and Melamed, section 8.3.1.</summary>
[Model(Until = 201_000, Warmup = 1000)]
internal sealed partial class FourPlaces
{
    readonly Fifo<double> line = new(report: true);
    readonly Tally Sojourn = new();
    readonly Tally Lost = new();
    [TimeAverage] bool Busy;

    [TimeAverage] bool Full => line.Count == 4;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), After = "Uniform(1, 8)"), Schedule(nameof(Load), If = "!Busy")]
    void Arrive()
    {
        Lost.Add(Full ? 1 : 0);
        if (!Full)
        {
            line.Enqueue(Now);
        }
    }

    [Event, Schedule(nameof(Unload), After = "Exp(4)", With = "line.Dequeue()")]
    void Load() => Busy = true;

    [Event, Schedule(nameof(Load), If = "line.Count > 0")]
    void Unload(double arrived) { Busy = false; Sojourn.Add(Now - arrived); }
}
