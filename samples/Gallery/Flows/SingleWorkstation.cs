using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Jobs queue for one machine. Every statistic is automatic.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 5.2.
/// </summary>
[Model(Until = 600_000, TimeUnit = TimeUnit.Minutes)]
public partial class SingleWorkstation
{
    [Parameter] public double MeanGap = 30;
    [Parameter] public double MeanService = 24;

    readonly Resource machine = new();

    [Source(Every = "Exp(MeanGap)")]
    async Flow Job() => await machine.Use(Exp(MeanService));
}
