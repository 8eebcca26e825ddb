using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A technician fastens a car and stays with it until a repairman is free. They inspect it together, and
/// the repairman then repairs it alone.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 4.21.
/// </summary>
[Model(Until = 2400)]
public partial class CarRepairShop
{
    [Parameter] public int Technicians = 3;
    [Parameter] public int Repairmen = 2;
    [Parameter] public double MeanGap = 10;

    [TimeAverage] int AwaitingTechnician;
    [TimeAverage] int AwaitingRepairman;
    [TimeAverage] int TechniciansHeld;
    [TimeAverage] int RepairmenHeld;
    [Counter] int Repaired;

    [Start, Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    void Begin() { }

    [Event]
    [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
    [Schedule(nameof(Fasten), If = "TechniciansHeld < Technicians")]
    void Arrive() => AwaitingTechnician++;

    [Event, Schedule(nameof(CallRepairman), After = "Exp(8)")]
    void Fasten() { AwaitingTechnician--; TechniciansHeld++; }

    [Event, Schedule(nameof(Inspect), If = "RepairmenHeld < Repairmen")]
    void CallRepairman() => AwaitingRepairman++;

    [Event, Schedule(nameof(Repair), After = "Uniform(4, 8)")]
    void Inspect() { AwaitingRepairman--; RepairmenHeld++; }

    [Event]
    [Schedule(nameof(Leave), After = "Exp(10)")]
    [Schedule(nameof(Fasten), If = "AwaitingTechnician > 0")]
    void Repair() => TechniciansHeld--;

    [Event, Schedule(nameof(Inspect), If = "AwaitingRepairman > 0")]
    void Leave() { RepairmenHeld--; Repaired++; }
}
