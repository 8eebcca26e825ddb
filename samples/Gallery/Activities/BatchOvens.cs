using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Identical ovens, each of which takes a full batch or nothing.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.6 and Table 6.4.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class BatchOvens
{
    [Parameter] public int Ovens = 2;
    [Parameter] public int Batch = 3;
    [Parameter] public double MeanGap = 1;
    [Parameter] public double MeanBaking = 4;

    [TimeAverage] int Q;
    int source = 1;
    int idle;

    [Start]
    void Begin() => idle = Ovens;

    [Activity(If = "source > 0", Duration = "Exp(MeanGap)", End = nameof(Created))]
    void Create() => source--;
    void Created() { source++; Q++; }

    [Activity(If = "idle > 0 && Q >= Batch", Duration = "Exp(MeanBaking)", End = nameof(Baked))]
    void Bake() { idle--; Q -= Batch; }
    void Baked() => idle++;
}
