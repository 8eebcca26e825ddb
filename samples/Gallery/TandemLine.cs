using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Any number of machines in series, with one set of events for all of them.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Tables 5.1 and 5.9.
/// </summary>
[Model(Until = 100_000, Warmup = 2000)]
public partial class TandemLine
{
    [Parameter] public double MeanGap = 6;
    [Parameter] public double[] MeanService = [5, 4, 3];

    [TimeAverage] Fifo<double>[] Q = [];
    [TimeAverage] bool[] Busy = [];
    [Counter] int Completed;
    readonly Tally Sojourn = new();

    int Last => MeanService.Length - 1;

    [Start, Schedule(nameof(Arrive))]
    void Begin()
    {
        Q = [.. MeanService.Select(_ => new Fifo<double>())];
        Busy = new bool[MeanService.Length];
    }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Enter), With = "0, Now")]
    void Arrive() { }

    [Event, Schedule(nameof(Load), If = "!Busy[k]", With = "k")]
    void Enter(int k, double arrived) => Q[k].Enqueue(arrived);

    [Event]
    void Load(int k) { Busy[k] = true; ScheduleUnload(Exp(MeanService[k]), k, Q[k].Dequeue()); }

    [Event]
    [Schedule(nameof(Load), If = "Q[k].Count > 0", With = "k")]
    [Schedule(nameof(Enter), If = "k < Last", With = "k + 1, arrived")]
    [Schedule(nameof(Exit), If = "k == Last", With = "arrived")]
    void Unload(int k, double arrived) => Busy[k] = false;

    [Event]
    void Exit(double arrived) { Completed++; Sojourn.Add(Now - arrived); }
}
