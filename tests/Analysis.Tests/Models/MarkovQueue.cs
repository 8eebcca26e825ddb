namespace Compiled.Simulation.Tests.Models;

/// <summary>M/M/1 with one arrival per unit of time, starting with a backlog if asked.</summary>
[Model]
internal sealed partial class MarkovQueue
{
    [Parameter] public double Load = 0.7;
    [Parameter] public int Backlog;
    [TimeAverage] int InSystem;
    readonly Fifo<double> arrivals = new();
    readonly Tally Sojourn = new();

    [Start, Schedule(nameof(Arrive), After = "Exp(1)"), Schedule(nameof(Leave), If = "InSystem > 0", After = "Exp(Load)")]
    void Begin()
    {
        for (; InSystem < Backlog; InSystem++)
        {
            arrivals.Enqueue(0);
        }
    }

    [Event, Schedule(nameof(Arrive), After = "Exp(1)"), Schedule(nameof(Leave), If = "InSystem == 1", After = "Exp(Load)")]
    void Arrive() { InSystem++; arrivals.Enqueue(Now); }

    [Event, Schedule(nameof(Leave), If = "InSystem > 0", After = "Exp(Load)")]
    void Leave() { InSystem--; Sojourn.Add(Now - arrivals.Dequeue()); }
}
