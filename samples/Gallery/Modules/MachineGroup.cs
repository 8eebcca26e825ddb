using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Equal machines that share a buffer. A job goes to the one that has been idle longest.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 10A.3.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
[Connect("generator.Out", "buffer.In")]
[Connect("buffer.Out", "machines[k].In", For = "k in 0..Machines", If = "machine == k")]
[Connect("machines[*].Ready", "buffer.Request")]
public partial class MachineGroup
{
    [Parameter] public int Machines = 2;
    [Parameter] public double Gap = 2;
    [Parameter] public double Time = 3;
    [Parameter] public bool Exponential = true;

    [Part] JobGenerator generator;
    [Part] SharedBuffer buffer;
    [Part(Count = nameof(Machines))] Machine[] machines;

    [Start]
    void Begin()
    {
        (generator.Gap, generator.Exponential) = (Gap, Exponential);
        for (int k = 0; k < Machines; k++)
        {
            (machines[k].Number, machines[k].Time, machines[k].Exponential) = (k, Time, Exponential);
            buffer.Idle.Enqueue(k);
        }
    }
}

[Module]
public partial class SharedBuffer
{
    enum Phase { Backlog, Empty, Stock }

    [State] Phase phase;
    [TimeAverage] int Jobs;

    public Fifo<int> Idle { get; } = new();

    [Output] partial void Out(int machine);

    [Input]
    [Transition(Phase.Backlog, Phase.Empty, If = "Idle.Count == 1", Then = nameof(Release))]
    [Transition(Phase.Backlog, Phase.Backlog, Then = nameof(Release))]
    [Transition(Phase.Empty, Phase.Stock)]
    [Transition(Phase.Stock, Phase.Stock)]
    void In() => Jobs++;

    [Input]
    [Transition(Phase.Backlog, Phase.Backlog)]
    [Transition(Phase.Empty, Phase.Backlog)]
    [Transition(Phase.Stock, Phase.Empty, If = "Jobs == 1", Then = nameof(Release))]
    [Transition(Phase.Stock, Phase.Stock, Then = nameof(Release))]
    void Request(int machine) => Idle.Enqueue(machine);

    void Release() { Jobs--; Out(Idle.Dequeue()); }
}
