namespace Benchmarks.Shop;

/// <summary>The shop with value-type events in a <see cref="PriorityQueue{TElement, TPriority}"/>, and plain calls for what takes no time.</summary>
internal sealed class PriorityQueueShop(int seed)
{
    private readonly ShopData data = new();
    private readonly PriorityQueue<Event, double> futureEvents = new();
    private readonly Queue<Job>[] waiting = [new(), new(), new(), new()];
    private readonly PlainAverage[] lengths = [new(), new(), new(), new()];
    private readonly bool[] busy = new bool[ShopData.Stations];
    private readonly int[] setUpFor = new int[ShopData.Stations];
    private readonly PlainRandom random = new(seed);
    private PlainTally timeInSystem = new();
    private double clock;

    private enum Kind { Arrive, Enter, Unload }

    public static QueueStatistics[] Simulate(int seed) => new PriorityQueueShop(seed).Run();

    private QueueStatistics[] Run()
    {
        futureEvents.Enqueue(new Event(Kind.Arrive), 0);
        while (futureEvents.TryDequeue(out Event next, out clock) && clock <= ShopData.Until)
        {
            switch (next.Kind)
            {
                case Kind.Arrive:
                    futureEvents.Enqueue(next, clock + ShopData.Gap);
                    int type = ShopData.TypeOf(random.NextDouble());
                    Enter(new Job(type, 0, clock), data.Routes[type][0]);
                    break;
                case Kind.Enter:
                    Enter(next.Job, next.Station);
                    break;
                default:
                    Unload(next.Job, next.Station);
                    break;
            }
        }

        return [.. waiting.Select((queue, station) => timeInSystem.With(lengths[station].Close(queue.Count, ShopData.Until)))];
    }

    private void Enter(Job job, int station)
    {
        if (busy[station])
        {
            lengths[station].Hold(waiting[station].Count, clock);
            waiting[station].Enqueue(job);
        }
        else
        {
            Load(job, station);
        }
    }

    private void Load(Job job, int station)
    {
        double setup = job.Type == setUpFor[station] ? 0 : ShopData.SetupTime;
        setUpFor[station] = job.Type;
        busy[station] = true;
        futureEvents.Enqueue(new Event(Kind.Unload, station, job), clock + setup + random.Exp(data.MeanTimes[job.Type][job.Step]));
    }

    private void Unload(Job job, int station)
    {
        busy[station] = false;
        if (waiting[station].Count > 0)
        {
            lengths[station].Hold(waiting[station].Count, clock);
            Load(waiting[station].Dequeue(), station);
        }

        int next = data.Routes[job.Type][job.Step + 1];
        if (next < ShopData.Stations)
        {
            futureEvents.Enqueue(new Event(Kind.Enter, next, job with { Step = job.Step + 1 }), clock + data.MoveTimes[station][next]);
        }
        else
        {
            timeInSystem.Add(clock - job.Arrived);
        }
    }

    private readonly record struct Job(int Type, int Step, double Arrived);

    private readonly record struct Event(Kind Kind, int Station = 0, Job Job = default);
}
