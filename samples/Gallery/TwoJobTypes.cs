using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// One machine serves two Poisson streams of jobs in order of arrival. Their work differs, but their mean wait is the same.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Sections 8.3.2 and 9.3.2.
/// </summary>
[Model(Until = 500_000, Warmup = 5000)]
public partial class TwoJobTypes
{
    public Distribution[] Gaps { get; set; } = [Distribution.Exp(4), Distribution.Exp(10)];
    public Distribution[] Work { get; set; } = [Distribution.Triangular(1, 2, 3), Distribution.Triangular(1, 3, 8)];

    [TimeAverage] readonly Fifo<(int Type, double Arrived)> Q = new();
    [TimeAverage] bool Busy;
    readonly Tally[] Wait = [new(), new()];
    int inHand;

    [Start]
    [Schedule(nameof(Arrive), After = "Gaps[0].Draw()", With = "0")]
    [Schedule(nameof(Arrive), After = "Gaps[1].Draw()", With = "1")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Gaps[type].Draw()", With = "type")]
    [Schedule(nameof(Load), If = "!Busy", Priority = -1)]
    void Arrive(int type) => Q.Enqueue((type, Now));

    [Event, Schedule(nameof(Unload), After = "Work[inHand].Draw()")]
    void Load()
    {
        (inHand, double arrived) = Q.Dequeue();
        Busy = true;
        Wait[inHand].Add(Now - arrived);
    }

    [Event, Schedule(nameof(Load), If = "Q.Count > 0", Priority = -1)]
    void Unload() => Busy = false;
}
