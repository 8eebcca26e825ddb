namespace Benchmarks.SingleQueue;

/// <summary>
/// What a practised C# programmer writes first: value-type events in a <see cref="PriorityQueue{TElement, TPriority}"/>,
/// with Load as a plain call.
/// </summary>
internal sealed class PriorityQueueSimulator(int seed)
{
    private readonly PriorityQueue<Event, double> futureEvents = new();
    private readonly Queue<double> waiting = new();
    private readonly PlainRandom random = new(seed);
    private PlainAverage length = new();
    private PlainTally timeInSystem = new();
    private double clock;
    private bool busy;

    private enum Kind { Arrive, Unload }

    public static QueueStatistics Simulate(int seed, double until) => new PriorityQueueSimulator(seed).Run(until);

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
        futureEvents.Enqueue(new Event(Kind.Arrive), clock + random.Exp(Workload.MeanGap));
        if (busy)
        {
            length.Hold(waiting.Count, clock);
            waiting.Enqueue(clock);
        }
        else
        {
            Load(clock);
        }
    }

    private void Load(double arrived)
    {
        busy = true;
        futureEvents.Enqueue(new Event(Kind.Unload, arrived), clock + random.Exp(Workload.MeanService));
    }

    private void Unload(double arrived)
    {
        busy = false;
        timeInSystem.Add(clock - arrived);
        if (waiting.Count > 0)
        {
            length.Hold(waiting.Count, clock);
            Load(waiting.Dequeue());
        }
    }

    private readonly record struct Event(Kind Kind, double Arrived = 0);
}
