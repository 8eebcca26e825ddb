using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// The TES/M/1 queue. Its gaps are exponential, as in M/M/1, but short ones come in bursts, which lengthens the waits.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 10.2.
/// </summary>
[Model(Until = 250_000, Warmup = 25_000)]
public partial class CorrelatedArrivals
{
    [Parameter] public double ArrivalRate = 0.8;

    /// <summary>The greatest step. At 0.5 the gaps are independent; at the default, neighbours correlate by 0.25.</summary>
    [Parameter] public double Reach = 0.2448;
    [Parameter] public bool Alternates;

    [TimeAverage] readonly Fifo<double> Q = new();
    [TimeAverage] bool Busy;
    readonly Tally Wait = new();
    Tes gaps;

    [Start, Schedule(nameof(Arrive))]
    void Begin() => gaps = new Tes(Distribution.Exp(1 / ArrivalRate), left: -Reach, right: Reach, stitch: 1, alternates: Alternates) { Stream = "gaps" };

    [Event]
    [Schedule(nameof(Arrive), After = "gaps.Next()")]
    [Schedule(nameof(Load), If = "!Busy")]
    void Arrive() => Q.Enqueue(Now);

    [Event, Schedule(nameof(Unload), After = "Exp(1)")]
    void Load() { Busy = true; Wait.Add(Now - Q.Dequeue()); }

    [Event, Schedule(nameof(Load), If = "Q.Count > 0")]
    void Unload() => Busy = false;
}
