using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Pairs of a buffer and a machine in series, one for each time.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 9.23.
/// </summary>
[Model(Until = 100_000, Warmup = 2000)]
[Connect("generator.Out", "buffers[0].In")]
[Connect("buffers[k].Out", "machines[k].In", For = "k in 0..Times.Length")]
[Connect("machines[k].Ready", "buffers[k].Request", For = "k in 0..Times.Length")]
[Connect("machines[k - 1].Out", "buffers[k].In", For = "k in 1..Times.Length")]
public partial class MachineLine
{
    [Parameter] public double Gap = 10;
    [Parameter] public double[] Times = [5, 8, 6];
    [Parameter] public bool Exponential = true;

    [Part] JobGenerator generator;
    [Part(Count = "Times.Length")] JobBuffer[] buffers;
    [Part(Count = "Times.Length")] Machine[] machines;

    [Start]
    void Begin()
    {
        (generator.Gap, generator.Exponential) = (Gap, Exponential);
        for (int k = 0; k < Times.Length; k++)
        {
            (machines[k].Time, machines[k].Exponential) = (Times[k], Exponential);
        }
    }
}
