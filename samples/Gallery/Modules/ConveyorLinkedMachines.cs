using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three machines joined by accumulating conveyors. The first never lacks jobs, and the last can always unload.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 9.7.
/// </summary>
[Model(Until = 2000)]
[Connect("machines[0].Request", nameof(Supply)), Connect(nameof(Raw), "machines[0].In")]
[Connect("machines[k].Offer", "conveyors[k].Offer", For = "k in 0..2")]
[Connect("conveyors[k].Grant", "machines[k].Grant", For = "k in 0..2")]
[Connect("machines[k].Out", "conveyors[k].In", For = "k in 0..2")]
[Connect("machines[k + 1].Request", "conveyors[k].Request", For = "k in 0..2")]
[Connect("conveyors[k].Out", "machines[k + 1].In", For = "k in 0..2")]
[Connect("machines[2].Offer", "machines[2].Grant")]
public partial class ConveyorLinkedMachines
{
    [Parameter] public bool Exponential = true;

    [Part] readonly BlockingMachine[] machines = [new() { Time = 2 }, new() { Time = 3 }, new() { Time = 4 }];
    [Part] readonly Conveyor<int>[] conveyors = [new() { Places = 3, TravelTime = 4 }, new() { Places = 2, TravelTime = 5 }];
    int jobs;

    [Output] partial void Raw(int job);

    [Start]
    void Begin()
    {
        foreach (var machine in machines)
        {
            machine.Exponential = Exponential;
        }
    }

    [Input]
    void Supply() => Raw(++jobs);
}

/// <summary>Keeps a finished job until its offer is granted.</summary>
[Module]
public partial class BlockingMachine
{
    enum Phase { Idle, Run, Blocked }

    [Parameter] public double Time = 1;
    [Parameter] public bool Exponential;

    [State, TimeAverage] Phase phase;
    [Counter] int Unloaded;
    int held;

    [Output] partial void Request();
    [Output] partial void Offer();
    [Output] partial void Out(int job);

    [Entry(Phase.Idle)]
    void AskForWork() => Request();

    [Input, Transition(Phase.Idle, Phase.Run)]
    void In(int job) => held = job;

    [Timeout(Phase.Run, Phase.Blocked, After = "Exponential ? Exp(Time) : Time")]
    void Complete() => Offer();

    [Input, Transition(Phase.Blocked, Phase.Idle)]
    void Grant() { Unloaded++; Out(held); }
}
