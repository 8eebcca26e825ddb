using Compiled.Simulation;

namespace Benchmarks.Growth;

/// <summary>Machines in series at load 0.8, each with a time average of its queue. It starts in its steady state.</summary>
[Model]
internal sealed partial class LongLine
{
    public const double Load = 0.8;

    [Parameter] public int Stations = 100;
    [TimeAverage] int[] Q = [];
    bool[] busy = [];

    /// <summary>Every visit to a station is three events.</summary>
    public static RunResult Simulate(int seed, int stations, int events) =>
        new LongLine { Stations = stations }.Run(new RunOptions { Seed = seed, Until = events / 3.0 / stations });

    [Start, Schedule(nameof(Arrive))]
    void Begin()
    {
        (Q, busy) = (new int[Stations], new bool[Stations]);
        for (int k = 0; k < Stations; k++)
        {
            while (Bernoulli(Load))
            {
                ScheduleEnter(0, k);
            }
        }
    }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(1)")]
    [Schedule(nameof(Enter), With = "0")]
    void Arrive() { }

    [Event, Schedule(nameof(Start), If = "!busy[k]", With = "k", Priority = -1)]
    void Enter(int k) => Q[k]++;

    [Event, Schedule(nameof(Finish), After = "Exp(Load)", With = "k")]
    void Start(int k) { busy[k] = true; Q[k]--; }

    [Event]
    [Schedule(nameof(Start), If = "Q[k] > 0", With = "k", Priority = -1)]
    [Schedule(nameof(Enter), If = "k + 1 < Stations", With = "k + 1")]
    void Finish(int k) => busy[k] = false;
}
