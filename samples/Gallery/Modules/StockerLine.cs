using Compiled.Simulation;
using Compiled.Simulation.Modules;

namespace Gallery;

/// <summary>
/// Two stockers, each with a crane that serves one machine. A conveyor leads from the first to the second's in-port, which has one place.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 11.4.
/// </summary>
[Model]
[Connect(nameof(Stored), "first.In")]
[Connect("first.Load", "cell.In"), Connect("cell.Out", "first.Collect")]
[Connect("first.Out", "conveyorEnd.In", After = nameof(ConveyorTime))]
[Connect("second.Request", "conveyorEnd.Request"), Connect("conveyorEnd.Out", "second.In")]
[Connect("second.Load", "oven.In"), Connect("oven.Out", "second.Collect")]
[Connect("second.Out", nameof(Shelve))]
public partial class StockerLine
{
    static readonly ProcessStep[] Route = [new(0, 10, 13), new(1, 3, 14)];

    [Parameter] public int Cassettes = 5;
    [Parameter] public double ConveyorTime = 7;

    [Part] Stocker first;
    [Part] GlassCell cell;
    [Part] Buffer<Cassette> conveyorEnd;
    [Part] Stocker second;
    [Part] GlassOven oven;
    [Result] double LastShelved;

    [Output] partial void Stored(Cassette cassette);

    [Start]
    void Begin()
    {
        for (int number = 0; number < Cassettes; number++)
        {
            Stored(new Cassette(number, Now, Route));
        }
    }

    [Input]
    void Shelve() => LastShelved = Now;
}

/// <summary>Its crane takes the oldest move whose drop place is free, and reserves that place.</summary>
[Module]
public partial class Stocker
{
    enum Crane { Idle, Fetching, Carrying }

    readonly record struct Move(Cassette Cassette, bool ToMachine);

    [Parameter] public int MachinePorts = 2;
    [Parameter] public double FetchTime = 2;
    [Parameter] public double CarryTime = 3;

    [State, TimeAverage] Crane crane;
    readonly List<Move> moves = [];
    Move current;
    int portsTaken;

    int NextMove => portsTaken < MachinePorts && moves.Count > 0 ? 0 : moves.FindIndex(move => !move.ToMachine);

    [Output] partial void Request();
    [Output] partial void Load(Cassette cassette);
    [Output] partial void Out(Cassette cassette);

    [Start]
    void Begin() => Request();

    [Input, Schedule(nameof(Dispatch))]
    void In(Cassette cassette) => moves.Add(new Move(cassette, ToMachine: true));

    [Input, Schedule(nameof(Dispatch))]
    void Collect(Cassette cassette) => moves.Add(new Move(cassette, ToMachine: false));

    [Event, Transition(Crane.Idle, Crane.Fetching, If = "NextMove >= 0", Then = nameof(Reserve))]
    void Dispatch() { }

    void Reserve()
    {
        int next = NextMove;
        current = moves[next];
        moves.RemoveAt(next);
        portsTaken += current.ToMachine ? 1 : 0;
    }

    [Timeout(Crane.Fetching, Crane.Carrying, After = nameof(FetchTime), If = "current.ToMachine", Then = nameof(Request))]
    [Timeout(Crane.Fetching, Crane.Carrying, Then = "portsTaken--")]
    void PickUp() { }

    [Timeout(Crane.Carrying, Crane.Idle, After = nameof(CarryTime), If = "current.ToMachine", Then = "Load(current.Cassette)")]
    [Timeout(Crane.Carrying, Crane.Idle, Then = "Out(current.Cassette)")]
    [Schedule(nameof(Dispatch))]
    void Drop() { }
}
