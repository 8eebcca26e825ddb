using Benchmarks.Growth;
using Compiled.Simulation;

namespace Benchmarks.Activities;

/// <summary><see cref="LongLine"/> as one family of activities.</summary>
[Model]
internal sealed partial class ActivityLine
{
    [Parameter] public int Stations = 100;
    [TimeAverage] int[] Q = [];
    bool[] busy = [];
    bool isArriving;

    /// <summary>Every visit to a station is a beginning and an end.</summary>
    public static RunResult Simulate(int seed, int stations, int events) =>
        new ActivityLine { Stations = stations }.Run(new RunOptions { Seed = seed, Until = events / 2.0 / stations });

    [Start]
    void Begin()
    {
        (Q, busy) = (new int[Stations], new bool[Stations]);
        for (int k = 0; k < Stations; k++)
        {
            while (Bernoulli(LongLine.Load))
            {
                Q[k]++;
            }
        }
    }

    [Activity(If = "!isArriving", Duration = "Exp(1)", End = nameof(Created))]
    void Create() => isArriving = true;

    void Created() { isArriving = false; Q[0]++; }

    [Activity(Over = "0..Stations", If = "!busy[k] && Q[k] > 0", Duration = "Exp(LongLine.Load)", End = nameof(Served))]
    void Serve(int k) { busy[k] = true; Q[k]--; }

    void Served(int k)
    {
        busy[k] = false;
        if (k + 1 < Stations)
        {
            Q[k + 1]++;
        }
    }
}
