using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A job shop with several machines at each station, and one route through them.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 5.14 and 5.16.
/// </summary>
[Model(Until = 50_000, Warmup = 1000)]
public partial class MultiMachineJobShop
{
    readonly record struct Job(int Step, double Arrived);

    [Parameter] public double MeanGap = 2;
    [Parameter] public int[] Machines = [3, 5, 4, 7, 2, 5];
    [Parameter] public int[] Route = [0, 2, 1, 4];
    [Parameter] public double[] MeanTimes = [4, 6, 8, 3];

    [TimeAverage] Fifo<Job>[] Q = [];
    [TimeAverage] int[] Busy = [];
    readonly Tally Sojourn = new();

    bool HasIdleMachine(int station) => Busy[station] < Machines[station];

    [Start, Schedule(nameof(Arrive))]
    void Begin()
    {
        Q = [.. Machines.Select(_ => new Fifo<Job>())];
        Busy = new int[Machines.Length];
    }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Enter), With = "Route[0], new Job(0, Now)")]
    void Arrive() { }

    [Event, Schedule(nameof(Load), If = "HasIdleMachine(station)", With = "station")]
    void Enter(int station, Job job) => Q[station].Enqueue(job);

    [Event]
    void Load(int station)
    {
        Job job = Q[station].Dequeue();
        Busy[station]++;
        ScheduleUnload(Exp(MeanTimes[job.Step]), station, job with { Step = job.Step + 1 });
    }

    [Event]
    [Schedule(nameof(Load), If = "Q[station].Count > 0", With = "station")]
    [Schedule(nameof(Enter), If = "job.Step < Route.Length", With = "Route[job.Step], job")]
    [Schedule(nameof(Exit), If = "job.Step == Route.Length", With = "job")]
    void Unload(int station, Job job) => Busy[station]--;

    [Event]
    void Exit(Job job) => Sojourn.Add(Now - job.Arrived);
}
