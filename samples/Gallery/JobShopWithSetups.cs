using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A job shop where a machine needs a setup when the type of job changes, and moves between stations take
/// time. The published data overload it, so its queues grow for as long as the run lasts.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Tables 5.5, 5.6 and 5.10.
/// </summary>
[Model(Until = 5000)]
public partial class JobShopWithSetups
{
    readonly record struct Job(int Type, int Step, double Arrived);

    [Parameter] public double Gap = 12;
    [Parameter] public double SetupTime = 30;
    [Parameter] public double[] Mix = [0.26, 0.48, 0.26];

    readonly int[][] routes = [[0, 1, 2, 3], [0, 1, 3, 1, 2], [1, 0, 2]];
    readonly double[][] meanTimes = [[6, 5, 15, 8], [11, 4, 15, 6, 27], [7, 7, 18]];
    readonly double[][] moveTimes = [[0, 2, 4, 6], [6, 0, 2, 4], [4, 6, 0, 2], [2, 4, 6, 0]];

    [TimeAverage] readonly Fifo<Job>[] Q = [new(), new(), new(), new()];
    [TimeAverage] readonly bool[] Busy = new bool[4];
    [Counter] int Completed;
    readonly Tally Sojourn = new();

    // Every machine starts set up for type 0.
    readonly int[] setUpFor = new int[4];

    int Station(Job job) => routes[job.Type][job.Step];

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Gap")]
    [Schedule(nameof(Enter), With = "new Job(Discrete(Mix), 0, Now)")]
    void Arrive() { }

    [Event, Schedule(nameof(Load), If = "!Busy[Station(job)]", With = "Station(job)", Priority = -1)]
    void Enter(Job job) => Q[Station(job)].Enqueue(job);

    [Event]
    void Load(int station)
    {
        Job job = Q[station].Dequeue();
        double setup = job.Type == setUpFor[station] ? 0 : SetupTime;
        setUpFor[station] = job.Type;
        Busy[station] = true;
        ScheduleUnload(setup + Exp(meanTimes[job.Type][job.Step]), station, job);
    }

    [Event, Schedule(nameof(Load), If = "Q[station].Count > 0", With = "station", Priority = -1)]
    void Unload(int station, Job job)
    {
        Busy[station] = false;
        Job next = job with { Step = job.Step + 1 };
        if (next.Step < routes[job.Type].Length)
        {
            ScheduleEnter(moveTimes[station][Station(next)], next);
        }
        else
        {
            Completed++;
            Sojourn.Add(Now - job.Arrived);
        }
    }
}
