using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// One server whose customers balk at a full waiting room, and leave if their service does not start in
/// time.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.8, corrected.
/// </summary>
[Model(Until = 1000)]
public partial class ImpatientCustomers
{
    [Parameter] public int Places = 2;
    [Parameter] public double Patience = 6;
    [Parameter] public double MeanGap = 5;
    [Parameter] public double MeanService = 4;

    [TimeAverage] int Q;
    [TimeAverage] bool Busy;
    [Counter] int Balked;
    [Counter] int Left;
    [Counter] int Completed;

    [Result] double ShareLeft => (double)Left / (Balked + Left + Completed);

    [Start, Schedule(nameof(Arrive))]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Enter), If = "Q < Places")]
    [Schedule(nameof(Balk), If = "Q >= Places")]
    void Arrive() { }

    [Event]
    void Balk() => Balked++;

    [Event]
    [Schedule(nameof(Leave), After = "Patience")]
    [Schedule(nameof(Load), If = "!Busy", Priority = -1)]
    void Enter() => Q++;

    [Event]
    void Leave() { Q--; Left++; }

    // All are equally patient, so the earliest Leave belongs to the head of the queue.
    [Event]
    [Cancel(nameof(Leave))]
    [Schedule(nameof(Unload), After = "Exp(MeanService)")]
    void Load() { Busy = true; Q--; }

    [Event, Schedule(nameof(Load), If = "Q > 0", Priority = -1)]
    void Unload() { Busy = false; Completed++; }
}
