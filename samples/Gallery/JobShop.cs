using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Four single machines and three types of job, each with its own route. The published arrival rate
/// overloads station 2, so its queue grows for as long as the run lasts.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Tables 5.2 and 5.5.
/// </summary>
[Model(Until = 5000)]
public partial class JobShop
{
    readonly record struct Job(int Type, int Step, double Arrived);

    [Parameter] public double Gap = 12;
    [Parameter] public bool RandomGaps;
    [Parameter] public double[] Mix = [0.26, 0.48, 0.26];

    readonly int[][] routes = [[0, 1, 2, 3], [0, 1, 3, 1, 2], [1, 0, 2]];
    readonly double[][] meanTimes = [[6, 5, 15, 8], [11, 4, 15, 6, 27], [7, 7, 18]];

    [TimeAverage] readonly Fifo<Job>[] Q = [new(), new(), new(), new()];
    [TimeAverage] readonly bool[] Busy = new bool[4];
    [Counter] int Completed;
    readonly Tally Sojourn = new();

    int Station(Job job) => routes[job.Type][job.Step];

    bool IsLastStep(Job job) => job.Step == routes[job.Type].Length - 1;

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "RandomGaps ? Exp(Gap) : Gap")]
    [Schedule(nameof(Enter), With = "new Job(Discrete(Mix), 0, Now)")]
    void Arrive() { }

    [Event, Schedule(nameof(Load), If = "!Busy[Station(job)]", With = "Station(job)", Priority = -1)]
    void Enter(Job job) => Q[Station(job)].Enqueue(job);

    [Event]
    void Load(int station)
    {
        Job job = Q[station].Dequeue();
        Busy[station] = true;
        ScheduleUnload(Exp(meanTimes[job.Type][job.Step]), station, job);
    }

    [Event]
    [Schedule(nameof(Load), If = "Q[station].Count > 0", With = "station", Priority = -1)]
    [Schedule(nameof(Enter), If = "!IsLastStep(job)", With = "job with { Step = job.Step + 1 }")]
    [Schedule(nameof(Exit), If = "IsLastStep(job)", With = "job")]
    void Unload(int station, Job job) => Busy[station] = false;

    [Event]
    void Exit(Job job) { Completed++; Sojourn.Add(Now - job.Arrived); }
}
