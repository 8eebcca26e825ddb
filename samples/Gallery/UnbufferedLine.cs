using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Machines in series with no room between them. The first never lacks work, and a finished job stays
/// where it is until the next machine is empty.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.17.
/// </summary>
[Model(Until = 20_000, Warmup = 100)]
public partial class UnbufferedLine
{
    enum Machine { Idle, Busy, Blocked }

    [Parameter] public double[] MeanService = [1, 1, 1];

    [TimeAverage] Machine[] Line = [];
    [Counter] int Completed;

    int Last => Line.Length - 1;

    [Start, Schedule(nameof(Load), With = "0")]
    void Begin() => Line = new Machine[MeanService.Length];

    [Event, Schedule(nameof(Finish), After = "Exp(MeanService[k])", With = "k")]
    void Load(int k) => Line[k] = Machine.Busy;

    [Event, Schedule(nameof(Unload), If = "k == Last || Line[k + 1] == Machine.Idle", With = "k")]
    void Finish(int k) => Line[k] = Machine.Blocked;

    [Event]
    [Schedule(nameof(Load), If = "k < Last", With = "k + 1")]
    [Schedule(nameof(Exit), If = "k == Last")]
    [Schedule(nameof(Load), If = "k == 0", With = "0")]
    [Schedule(nameof(Unload), If = "k > 0 && Line[k - 1] == Machine.Blocked", With = "k - 1")]
    void Unload(int k) => Line[k] = Machine.Idle;

    [Event]
    void Exit() => Completed++;
}
