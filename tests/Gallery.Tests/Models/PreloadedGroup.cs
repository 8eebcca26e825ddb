namespace Compiled.Simulation.Tests;

/// <summary>Three jobs wait at the start for two machines, which both ask at once.</summary>
[Model]
[Connect("jobs.Out", "buffer.In")]
[Connect("buffer.Out", "machines[k].In", For = "k in 0..2", If = "machine == k")]
[Connect("machines[*].Ready", "buffer.Request")]
public partial class PreloadedGroup
{
    [Part] readonly Script jobs = new(0, 0, 0);
    [Part] SharedBuffer buffer;
    [Part] readonly Machine[] machines = [new() { Number = 0, Time = 5 }, new() { Number = 1, Time = 5 }];

    [Start]
    void Begin() { buffer.Idle.Enqueue(0); buffer.Idle.Enqueue(1); }
}
