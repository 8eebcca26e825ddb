using static Benchmarks.ManyServers.GeneratedServers;

namespace Benchmarks.ManyServers;

/// <summary>The same queue with value-type events in a <see cref="PriorityQueue{TElement, TPriority}"/>.</summary>
internal sealed class PriorityQueueServers(int seed)
{
    private readonly PriorityQueue<Event, double> futureEvents = new();
    private readonly Queue<double> waiting = new();
    private readonly PlainRandom random = new(seed);
    private PlainAverage length = new();
    private PlainTally timeInSystem = new();
    private double clock;
    private int idle = Servers;

    private enum Kind { Arrive, Unload }

    public static QueueStatistics Simulate(int seed) => new PriorityQueueServers(seed).Run(Customers * MeanGap);

    private QueueStatistics Run(double until)
    {
        futureEvents.Enqueue(new Event(Kind.Arrive), 0);
        while (futureEvents.TryDequeue(out Event next, out clock) && clock <= until)
        {
            if (next.Kind == Kind.Arrive)
            {
                Arrive();
            }
            else
            {
                Unload(next.Arrived);
            }
        }

        return timeInSystem.With(length.Close(waiting.Count, until));
    }

    private void Arrive()
    {
        futureEvents.Enqueue(new Event(Kind.Arrive), clock + random.Exp(MeanGap));
        if (idle > 0)
        {
            Load(clock);
        }
        else
        {
            length.Hold(waiting.Count, clock);
            waiting.Enqueue(clock);
        }
    }

    private void Load(double arrived)
    {
        idle--;
        futureEvents.Enqueue(new Event(Kind.Unload, arrived), clock + random.Exp(MeanService));
    }

    private void Unload(double arrived)
    {
        idle++;
        timeInSystem.Add(clock - arrived);
        if (waiting.Count > 0)
        {
            length.Hold(waiting.Count, clock);
            Load(waiting.Dequeue());
        }
    }

    private readonly record struct Event(Kind Kind, double Arrived = 0);
}
