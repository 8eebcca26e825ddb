namespace Benchmarks.SingleQueue;

/// <summary>
/// The style that Choi and Kang teach in <i>Modeling and Simulation of Discrete-Event Systems</i>:
/// an object per event, a sorted list, a switch on the event's name, and <see cref="Random"/>.
/// </summary>
internal sealed class TextbookSimulator(int seed)
{
    private readonly List<Event> futureEvents = [];
    private readonly Queue<double> arrivals = new();
    private readonly PlainStatistics statistics = new();
    private readonly Random random = new(seed);
    private double clock;
    private int waiting;
    private int idleMachines = 1;

    public static QueueStatistics Simulate(int seed, double until) => new TextbookSimulator(seed).Run(until);

    private QueueStatistics Run(double until)
    {
        Schedule("Arrive", 0);
        while (futureEvents[0].Time <= until)
        {
            Event next = futureEvents[0];
            futureEvents.RemoveAt(0);
            clock = next.Time;
            switch (next.Name)
            {
                case "Arrive":
                    Arrive();
                    break;
                case "Load":
                    Load();
                    break;
                case "Unload":
                    Unload();
                    break;
            }
        }

        return statistics.Close(waiting, until);
    }

    private void Arrive()
    {
        statistics.HoldLength(waiting, clock);
        waiting++;
        arrivals.Enqueue(clock);
        Schedule("Arrive", Exp(Workload.MeanGap));
        if (idleMachines > 0)
        {
            ScheduleFirst("Load");
        }
    }

    private void Load()
    {
        statistics.HoldLength(waiting, clock);
        waiting--;
        idleMachines--;
        Schedule("Unload", Exp(Workload.MeanService));
    }

    private void Unload()
    {
        idleMachines++;
        statistics.AddTime(clock - arrivals.Dequeue());
        if (waiting > 0)
        {
            ScheduleFirst("Load");
        }
    }

    private void Schedule(string name, double delay)
    {
        var scheduled = new Event(name, clock + delay);
        int place = 0;
        while (place < futureEvents.Count && futureEvents[place].Time <= scheduled.Time)
        {
            place++;
        }

        futureEvents.Insert(place, scheduled);
    }

    // Ahead of anything else due now, so that a tie cannot load the machine twice.
    private void ScheduleFirst(string name) => futureEvents.Insert(0, new Event(name, clock));

    private double Exp(double mean) => -mean * Math.Log(1 - random.NextDouble());

    private sealed record Event(string Name, double Time);
}
