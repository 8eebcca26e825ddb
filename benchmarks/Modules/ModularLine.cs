using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Benchmarks.Modules;

/// <summary>A queue and its server at load 0.8, which start in their steady state.</summary>
[Module]
internal sealed partial class LineStation
{
    private const double Load = 0.8;

    [TimeAverage] int Q;

    [Output] partial void Out();

    [Start, Schedule(nameof(Finish), If = "Q > 0", After = "Exp(Load)")]
    void Begin()
    {
        while (Bernoulli(Load))
        {
            Q++;
        }
    }

    [Input, Schedule(nameof(Finish), If = "Q == 1", After = "Exp(Load)")]
    void In() => Q++;

    [Event, Schedule(nameof(Finish), If = "Q > 0", After = "Exp(Load)")]
    void Finish() { Q--; Out(); }
}

[Model]
[Connect("source.Out", "line[0].In")]
[Connect("line[k].Out", "line[k + 1].In", For = "k in 0..(Stations - 1)")]
internal sealed partial class ModularLine
{
    [Parameter] public int Stations = 100;
    [Part] Source source;
    [Part(Count = nameof(Stations))] LineStation[] line;

    /// <summary>Every visit to a station is a message and an event.</summary>
    public static RunResult Simulate(int seed, int stations, int events) =>
        new ModularLine { Stations = stations }.Run(new RunOptions { Seed = seed, Until = events / 2.0 / stations });
}
