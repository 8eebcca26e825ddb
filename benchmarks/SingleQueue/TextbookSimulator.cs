namespace Benchmarks.SingleQueue;

/// <summary>
/// The style that Choi and Kang teach in <i>Modeling and Simulation of Discrete-Event Systems</i>:
/// an object per event, a sorted list, a switch on the event's name, and a logarithm per draw.
/// </summary>
internal sealed class TextbookSimulator(int seed)
{
    private readonly List<Event> futureEvents = [];
    private readonly Queue<double> arrivals = new();
    private readonly PlainRandom random = new(seed);
    private PlainAverage length = new();
    private PlainTally timeInSystem = new();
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

        return timeInSystem.With(length.Close(waiting, until));
    }

    private void Arrive()
    {
        length.Hold(waiting, clock);
        waiting++;
        arrivals.Enqueue(clock);
        Schedule("Arrive", random.Exp(Workload.MeanGap));
        if (idleMachines > 0)
        {
            ScheduleFirst("Load");
        }
    }

    private void Load()
    {
        length.Hold(waiting, clock);
        waiting--;
        idleMachines--;
        Schedule("Unload", random.Exp(Workload.MeanService));
    }

    private void Unload()
    {
        idleMachines++;
        timeInSystem.Add(clock - arrivals.Dequeue());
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

    private sealed record Event(string Name, double Time);
}
