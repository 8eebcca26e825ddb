using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The M/M/c queue: identical servers share one line.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, section 4.4.1.1.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class MultiServer
{
    [Parameter] public int Servers = 3;
    [Parameter] public double MeanGap = 4;
    [Parameter] public double MeanService = 9;

    // This queue reports its own length and waiting time.
    readonly Fifo<int> line = new(report: true);
    [TimeAverage] int Busy;
    [Counter] int Arrived;
    [Counter] int Delayed;

    [Result] double ShareDelayed => (double)Delayed / Arrived;

    [Start, Schedule(nameof(Arrive), With = "1")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)", With = "customer + 1")]
    [Schedule(nameof(Load), If = "Busy < Servers")]
    void Arrive(int customer)
    {
        line.Enqueue(customer);
        Arrived++;
        if (Busy == Servers)
        {
            Delayed++;
        }
    }

    [Event, Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { Busy++; line.Dequeue(); }

    [Event, Schedule(nameof(Load), If = "line.Count > 0")]
    void Unload() => Busy--;
}
