using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that never lacks work and fails after a fixed amount of it, scrapping the job in hand.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.14.
/// </summary>
[Model(Until = 5000)]
public partial class WearingMachine
{
    [Parameter] public double Life = 1000;
    [Parameter] public double Service = 10;
    [Parameter] public double RepairTime = 50;

    [Counter] int Good;
    [Counter] int Lost;
    double lifeLeft;

    [Start, Schedule(nameof(Load))]
    void Begin() => lifeLeft = Life;

    // Whether the job will survive is known at loading, so nothing needs cancelling.
    [Event]
    [Schedule(nameof(Unload), If = "lifeLeft >= Service", After = "Service")]
    [Schedule(nameof(Fail), If = "lifeLeft < Service", After = "lifeLeft")]
    void Load() { }

    [Event, Schedule(nameof(Load))]
    void Unload() { lifeLeft -= Service; Good++; }

    [Event, Schedule(nameof(Repair), After = "RepairTime")]
    void Fail() => Lost++;

    [Event, Schedule(nameof(Load))]
    void Repair() => lifeLeft = Life;
}
