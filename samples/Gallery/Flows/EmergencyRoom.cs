using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Patients see a doctor twice, for triage and for treatment, where critical ones go first. A further
/// doctor is called in when the triage queue grows long.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 5.7.
/// </summary>
[Model(Until = 525_600, TimeUnit = TimeUnit.Minutes)]
public partial class EmergencyRoom
{
    [Parameter] readonly Resource receptionists = new(3), doctors = new(2), nurses = new(2);

    readonly ResourceQueue checkIn = new(), triage = new(), treatment = new(), checkOut = new();
    readonly Area critical = new(), others = new();

    [Source(Every = "Exp(10)", With = "Bernoulli(0.4)")]
    async Flow Patient(bool isCritical)
    {
        using var stay = (isCritical ? critical : others).Enter();
        await See(receptionists, checkIn, Uniform(6, 12));
        await See(doctors, triage, Triangular(3, 5, 15));
        if (isCritical)
        {
            await See(doctors, treatment, Uniform(20, 30));
        }
        else
        {
            await nurses.Use(Uniform(1, 3) + Uniform(3, 10));
            await See(doctors, treatment, Uniform(5, 10), rank: 1);
        }

        await See(receptionists, checkOut, Uniform(10, 20));
    }

    [Source(Kind = "")]
    async Flow DoctorOnCall()
    {
        while (true)
        {
            await WaitUntil(() => triage.Waiting > 3);
            doctors.Capacity++;
            await WaitUntil(() => triage.Waiting == 0);
            doctors.Capacity--;
        }
    }

    async Flow See(Resource staff, ResourceQueue queue, double time, int rank = 0)
    {
        using var grant = await staff.Seize(rank: rank, queue: queue);
        await Delay(time);
    }
}
