using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>One line of a request for several things: units of a resource, of any member of a set, or a change of state.</summary>
public readonly struct Claim
{
    private readonly Resource? resource;

    internal Claim(Resource? resource, ResourceSet? set, int units, Resource? movesTo) => (this.resource, Set, Units, MovesTo) = (resource, set, units, movesTo);

    internal ResourceSet? Set { get; }

    internal int Units { get; }

    /// <summary>For a change of state, the pool that the units go to for good.</summary>
    internal Resource? MovesTo { get; }

    internal int Choices => Set?.Count ?? 1;

    internal Resource this[int choice] => resource ?? Set?[choice] ?? throw Cells.Fault("This Claim is the default value, and names no resource.");

    /// <summary>What it asks for.</summary>
    public override string ToString() => Invariant($"{Units} of {(Facility?)Set ?? resource}");

    /// <param name="all">The claims of its request, which may name the same resource again.</param>
    internal void RequirePossible(ReadOnlySpan<Claim> all)
    {
        int units = MovesTo is null && Set is null ? 0 : Units;
        foreach (Claim other in all)
        {
            units += MovesTo is null && Set is null && other.resource == resource ? other.Units : 0;
        }

        int largest = 0;
        for (int i = 1; i < Choices; i++)
        {
            largest = this[i].Desk.MostEver > this[largest].Desk.MostEver ? i : largest;
        }

        this[largest].Desk.RequirePossible(units);
    }

    internal void Move()
    {
        if (MovesTo is not null)
        {
            resource!.Desk.Run.Service.Hold();
            resource.Capacity -= Units;
            MovesTo.Capacity += Units;
            resource.Desk.Run.Service.Resume();
        }
    }
}
