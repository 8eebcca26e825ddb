using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A job is assembled until it passes inspection, queueing anew each time, and is then painted.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 5.6.
/// </summary>
[Model(Until = 100_000, TimeUnit = TimeUnit.Hours)]
public partial class AssemblyWithRework
{
    [Parameter] public double ShareRejected = 0.15;

    readonly Resource assembler = new(), painter = new();
    readonly Tally Reworks = new();

    [Source(Every = "Exp(5)")]
    async Flow Job()
    {
        int passes = 0;
        do
        {
            await assembler.Use(Uniform(2, 6));
            passes++;
        }
        while (Bernoulli(ShareRejected));

        await painter.Use(3);
        Reworks.Add(passes - 1);
    }
}
