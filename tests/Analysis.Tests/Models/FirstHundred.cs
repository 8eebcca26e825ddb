namespace Compiled.Simulation.Tests.Models;

/// <summary>The waits of the first hundred customers of M/M/1.</summary>
[Model(StopWhen = "Wait.Count == 100")]
internal sealed partial class FirstHundred
{
    [Parameter] public double MeanService = 0.8;
    readonly Fifo<double> line = new();
    readonly Tally Wait = new();
    bool busy;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), After = "Exp(1)"), Schedule(nameof(Load), If = "!busy")]
    void Arrive() => line.Enqueue(Now);

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { busy = true; Wait.Add(Now - line.Dequeue()); }

    [Event, Schedule(nameof(Load), If = "line.Count > 0")]
    void Unload() => busy = false;
}
