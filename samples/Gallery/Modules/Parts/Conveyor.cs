using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// An accumulating conveyor. An item keeps its place from <c>In</c> until a <c>Request</c> takes it from the far end.
/// A sender first makes an <c>Offer</c>, and waits for the <c>Grant</c>.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.7.
/// </summary>
[Module]
[Connect(nameof(Offer), "belt.Offer"), Connect("belt.Grant", nameof(Grant)), Connect(nameof(In), "belt.In")]
[Connect("belt.Out", "end.In"), Connect("belt.Out", nameof(Arrived))]
[Connect(nameof(Request), "end.Request"), Connect(nameof(Retract), "end.Retract")]
[Connect("end.Out", "belt.Withdraw"), Connect("end.Out", nameof(Out))]
public partial class Conveyor<T>
{
    [Parameter] public int Places = 5;
    [Parameter] public double TravelTime = 10;

    [Part] ConveyorBelt<T> belt;
    [Part] ConveyorEnd<T> end;

    [Input] partial void Offer();
    [Input] partial void In(T item);
    [Input] partial void Request();
    [Input(Optional = true)] partial void Retract();
    [Output] partial void Grant();
    [Output] partial void Arrived(T item);
    [Output] partial void Out(T item);

    [Start]
    void Begin() { belt.Room = Places; belt.TravelTime = TravelTime; }
}

/// <summary>The items that are moving.</summary>
[Module]
public partial class ConveyorBelt<T>
{
    [State] BeltPhase phase;
    readonly Fifo<(T Item, double Due)> moving = new();

    /// <summary>The places that items at the far end have not taken.</summary>
    public int Room { get; set; }

    public double TravelTime { get; set; }

    double NextDue => moving.Count > 0 ? moving.Peek().Due : double.PositiveInfinity;

    [Output] partial void Grant();
    [Output] partial void Out(T item);

    // A full belt drops the offer, and grants the next place that comes free.
    [Input, Transition(BeltPhase.NotFull, BeltPhase.NotFull)]
    void Offer() => Grant();

    [Input]
    [Transition(BeltPhase.NotFull, BeltPhase.NotFull, If = "moving.Count < Room")]
    [Transition(BeltPhase.NotFull, BeltPhase.Full)]
    void In(T item) => moving.Enqueue((item, Now + TravelTime));

    [Input]
    [Transition(BeltPhase.NotFull, BeltPhase.NotFull)]
    [Transition(BeltPhase.Full, BeltPhase.NotFull, Then = nameof(Grant))]
    [Transition(BeltPhase.Stopped, BeltPhase.NotFull, Then = nameof(Grant))]
    void Withdraw() => Room++;

    [Timeout(BeltPhase.NotFull, BeltPhase.NotFull, At = nameof(NextDue))]
    [Timeout(BeltPhase.Full, BeltPhase.Stopped, At = nameof(NextDue), If = "Room == 0")]
    [Timeout(BeltPhase.Full, BeltPhase.Full)]
    void Move() { Room--; Out(moving.Dequeue().Item); }
}

/// <summary>The items that have reached the far end.</summary>
[Module]
public partial class ConveyorEnd<T>
{
    [State] EndPhase phase;
    [TimeAverage] readonly Fifo<T> Waiting = new();

    [Output] partial void Out(T item);

    [Input]
    [Transition(EndPhase.Asked, EndPhase.Empty, Then = nameof(HandOver))]
    [Transition(EndPhase.Empty, EndPhase.Stock)]
    [Transition(EndPhase.Stock, EndPhase.Stock)]
    void In(T item) => Waiting.Enqueue(item);

    [Input]
    [Transition(EndPhase.Empty, EndPhase.Asked)]
    [Transition(EndPhase.Stock, EndPhase.Empty, If = "Waiting.Count == 1", Then = nameof(HandOver))]
    [Transition(EndPhase.Stock, EndPhase.Stock, Then = nameof(HandOver))]
    void Request() { }

    [Input, Transition(EndPhase.Asked, EndPhase.Empty)]
    void Retract() { }

    void HandOver() => Out(Waiting.Dequeue());
}

// An attribute cannot take a member of an enum that is nested in a generic class.
enum BeltPhase { NotFull, Full, Stopped }

enum EndPhase { Empty, Asked, Stock }
