using Compiled.Simulation;

namespace Benchmarks.Movement;

/// <summary>A conveyor in front of a machine at load 0.9, so that items close up and move off again all the time. It carries about 0.3 items per unit of length.</summary>
[Model]
internal sealed partial class BeltLine
{
    private const double MeanGap = 10 / 3.0;

    [Parameter] public double Length = 100;
    [Parameter] public bool Accumulating = true;

    readonly Resource machine = new();
    Conveyor belt;

    public static RunResult Simulate(int seed, double length, bool accumulating, int items) =>
        new BeltLine { Length = length, Accumulating = accumulating }.Run(new RunOptions { Seed = seed, Until = items * MeanGap });

    [Start]
    void Begin() => belt = new Conveyor(Length, speed: 1, accumulating: Accumulating);

    [Source(Every = "Exp(MeanGap)")]
    async Flow Item()
    {
        using ConveyorPlace place = await belt.Access();
        await place.Convey();
        using Grant grant = await machine.Seize();
        place.Dispose();
        await Delay(Exp((Accumulating ? 0.9 : 0.5) * MeanGap));
    }
}
