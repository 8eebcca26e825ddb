using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two stations joined by an accumulating conveyor. A finished job blocks the first station while the
/// conveyor is full.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Figs. 4.44 and 4.45.
/// </summary>
[Model(Until = 5000)]
public partial class ConveyorLine
{
    [Parameter] public int Jobs = 500;
    [Parameter] public int Capacity = 10;
    [Parameter] public double MeanService1 = 10;
    [Parameter] public double MeanTravel = 3;
    [Parameter] public double MeanService2 = 15;

    // Every job on the conveyor, moving or at its end, by the time it got on.
    [TimeAverage] readonly Fifo<double> Conveyor = new();
    [TimeAverage] bool Blocked;
    [TimeAverage] bool Busy2;
    [Counter] int Completed;
    readonly Tally TimeOnConveyor = new();
    int unstarted;
    int atEnd;

    [Start, Schedule(nameof(Load1), If = "unstarted > 0")]
    void Begin() => unstarted = Jobs;

    [Event, Schedule(nameof(Finish1), After = "Exp(MeanService1)")]
    void Load1() => unstarted--;

    [Event, Schedule(nameof(Unload1), If = "Conveyor.Count < Capacity")]
    void Finish1() => Blocked = true;

    [Event]
    [Schedule(nameof(ReachEnd), After = "Exp(MeanTravel)")]
    [Schedule(nameof(Load1), If = "unstarted > 0")]
    void Unload1() { Blocked = false; Conveyor.Enqueue(Now); }

    [Event, Schedule(nameof(Load2), If = "!Busy2")]
    void ReachEnd() => atEnd++;

    [Event]
    [Schedule(nameof(Unload2), After = "Exp(MeanService2)")]
    [Schedule(nameof(Unload1), If = "Blocked")]
    void Load2() { Busy2 = true; atEnd--; TimeOnConveyor.Add(Now - Conveyor.Dequeue()); }

    [Event, Schedule(nameof(Load2), If = "atEnd > 0")]
    void Unload2() { Busy2 = false; Completed++; }
}
