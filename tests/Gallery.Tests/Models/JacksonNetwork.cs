namespace Compiled.Simulation.Tests;

/// <summary>Three exponential stations with random routing.</summary>
[Model]
public partial class JacksonNetwork
{
    static readonly int[] Servers = [1, 2, 1];
    static readonly double[] MeanService = [0.5, 1, 1 / 1.5];

    // The last column is the way out.
    static readonly double[][] Routing = [[0, 0.6, 0.4, 0], [0, 0, 0.5, 0.5], [0.25, 0, 0, 0.75]];

    [TimeAverage] readonly int[] L = new int[3];
    [Counter] readonly int[] Visits = new int[3];
    readonly Queue<double>[] waiting = [new(), new(), new()];
    readonly Tally Sojourn = new();

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event, Schedule(nameof(Arrive), After = "Exp(1 / 1.5)")]
    void Arrive() => Join(Discrete([1, 0.5]), Now);

    [Event]
    void Leave(int station, double entered)
    {
        if (--L[station] >= Servers[station])
        {
            ScheduleLeave(Exp(MeanService[station]), station, waiting[station].Dequeue());
        }

        Join(Discrete(Routing[station]), entered);
    }

    void Join(int station, double entered)
    {
        if (station == 3)
        {
            Sojourn.Add(Now - entered);
            return;
        }

        Visits[station]++;
        if (L[station]++ < Servers[station])
        {
            ScheduleLeave(Exp(MeanService[station]), station, entered);
        }
        else
        {
            waiting[station].Enqueue(entered);
        }
    }
}
