using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two inline cells and an oven, each behind its ports, and two products with their own routes.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 11.12.
/// </summary>
[Model]
[Connect(nameof(Released), "ports[k].In", For = "k in 0..3", If = "cassette.Step.Machine == k")]
[Connect("ports[k].Out", "cells[k].In", For = "k in 0..3")]
[Connect("cells[k].Out", "ports[k].Free", For = "k in 0..3")]
[Connect("cells[*].Out", "ports[k].In", For = "k in 0..3", If = "!cassette.Finished && cassette.Step.Machine == k", After = nameof(MoveTime))]
[Connect("cells[*].Out", nameof(Ship), If = "cassette.Finished")]
public partial class PanelFactory
{
    static readonly ProcessStep[][] Routes =
    [
        [new(0, 10, 14), new(2, 3, 12), new(1, 8, 11)],
        [new(1, 12, 9), new(0, 7, 14), new(2, 3, 16)],
    ];

    [Parameter] public int Cassettes = 1000;
    [Parameter] public double Gap = 32;
    [Parameter] public double MoveTime = 2;

    /// <summary>Without it, gaps are constant and the products alternate.</summary>
    [Parameter] public bool RandomOrders = true;

    [Part(Count = "3")] LoadPorts[] ports;
    [Part] readonly GlassCell[] cells = [new(), new(), new GlassOven()];
    readonly Tally TimeInSystem = new();

    [Output] partial void Released(Cassette cassette);

    [Start, Schedule(nameof(Release), With = "0")]
    void Begin() { }

    [Event, Schedule(nameof(Release), If = "number + 1 < Cassettes", After = "RandomOrders ? Exp(Gap) : Gap", With = "number + 1")]
    void Release(int number) => Released(new Cassette(number, Now, Routes[RandomOrders ? Discrete([1, 1]) : number % 2]));

    [Input]
    void Ship(Cassette cassette) => TimeInSystem.Add(Now - cassette.Released);
}

/// <summary>The places at a machine, and the queue for them.</summary>
[Module]
public partial class LoadPorts
{
    [Parameter] public int Ports = 2;

    [TimeAverage] readonly Fifo<Cassette> Waiting = new();
    [TimeAverage] int Taken;

    [Output] partial void Out(Cassette cassette);

    [Input]
    void In(Cassette cassette) { Waiting.Enqueue(cassette); Load(); }

    [Input]
    void Free() { Taken--; Load(); }

    void Load()
    {
        if (Taken < Ports && Waiting.TryDequeue(out var cassette))
        {
            Taken++;
            Out(cassette);
        }
    }
}
