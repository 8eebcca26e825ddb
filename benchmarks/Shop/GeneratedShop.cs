using Compiled.Simulation;

namespace Benchmarks.Shop;

/// <summary>The shop with the events of the book's table.</summary>
[Model]
internal sealed partial class GeneratedShop
{
    readonly record struct Job(int Type, int Step, double Arrived);

    readonly int[][] routes = new ShopData().Routes;
    readonly double[][] meanTimes = new ShopData().MeanTimes;
    readonly double[][] moveTimes = new ShopData().MoveTimes;

    [TimeAverage] readonly Fifo<Job>[] Q = [new(), new(), new(), new()];
    readonly Tally TimeInSystem = new();
    readonly bool[] busy = new bool[ShopData.Stations];
    readonly int[] setUpFor = new int[ShopData.Stations];

    public static QueueStatistics[] Simulate(int seed)
    {
        RunResult result = new GeneratedShop().Run(new RunOptions { Seed = seed, Until = ShopData.Until });
        return [.. Enumerable.Range(0, ShopData.Stations).Select(station => QueueStatistics.Of(result, $"Q[{station}]"))];
    }

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "ShopData.Gap")]
    [Schedule(nameof(Enter), With = "new Job(type, 0, Now), routes[type][0]")]
    void Arrive() => type = ShopData.TypeOf(Uniform(0, 1));

    int type;

    [Event, Schedule(nameof(Load), If = "!busy[station]", With = "station", Priority = -1)]
    void Enter(Job job, int station) => Q[station].Enqueue(job);

    [Event]
    void Load(int station)
    {
        Job job = Q[station].Dequeue();
        double setup = job.Type == setUpFor[station] ? 0 : ShopData.SetupTime;
        setUpFor[station] = job.Type;
        busy[station] = true;
        ScheduleUnload(setup + Exp(meanTimes[job.Type][job.Step]), job, station);
    }

    int next;

    [Event]
    [Schedule(nameof(Load), If = "Q[station].Count > 0", With = "station", Priority = -1)]
    [Schedule(nameof(Enter), If = "next < ShopData.Stations", After = "moveTimes[station][next]", With = "job with { Step = job.Step + 1 }, next")]
    [Schedule(nameof(Exit), If = "next == ShopData.Stations", With = "job.Arrived")]
    void Unload(Job job, int station) { busy[station] = false; next = routes[job.Type][job.Step + 1]; }

    [Event]
    void Exit(double arrived) => TimeInSystem.Add(Now - arrived);
}
