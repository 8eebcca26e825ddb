namespace Benchmarks.SingleQueue;

/// <summary>
/// What a practised C# programmer writes first: value-type events in a <see cref="PriorityQueue{TElement, TPriority}"/>,
/// with Load as a plain call.
/// </summary>
internal sealed class PriorityQueueSimulator(int seed)
{
    private readonly PriorityQueue<Event, double> futureEvents = new();
    private readonly Queue<double> waiting = new();
    private readonly PlainStatistics statistics = new();
    private readonly Random random = new(seed);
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

        return statistics.Close(waiting.Count, until);
    }

    private void Arrive()
    {
        futureEvents.Enqueue(new Event(Kind.Arrive), clock + Exp(Workload.MeanGap));
        if (busy)
        {
            statistics.HoldLength(waiting.Count, clock);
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
        futureEvents.Enqueue(new Event(Kind.Unload, arrived), clock + Exp(Workload.MeanService));
    }

    private void Unload(double arrived)
    {
        busy = false;
        statistics.AddTime(clock - arrived);
        if (waiting.Count > 0)
        {
            statistics.HoldLength(waiting.Count, clock);
            Load(waiting.Dequeue());
        }
    }

    private double Exp(double mean) => -mean * Math.Log(1 - random.NextDouble());

    private readonly record struct Event(Kind Kind, double Arrived = 0);
}
