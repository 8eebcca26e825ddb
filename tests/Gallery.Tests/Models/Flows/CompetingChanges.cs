namespace Compiled.Simulation.Tests;

/// <summary>Jobs that make unit A, B or both busy, in the order of the letters. Nothing is held: each makes its units idle again.</summary>
[Model]
public partial class CompetingChanges(Allocation rule, params (string Name, double At, string Wants, double Work)[] jobs)
{
    readonly Resource<UnitState> a = new(UnitState.Idle), b = new(UnitState.Idle);

    /// <summary>Each job's working period, as <c>X 9-12</c>.</summary>
    public SortedSet<string> Log { get; } = new(StringComparer.Ordinal);

    [Start]
    void Begin()
    {
        foreach (var (name, at, wants, work) in jobs)
        {
            Start(Job(name, at, [.. wants.Select(letter => letter == 'A' ? a : b)], work));
        }
    }

    async Flow Job(string name, double at, Resource<UnitState>[] units, double work)
    {
        await Delay(at);
        await Resource.SeizeAll([.. units.Select(unit => unit.Move(UnitState.Idle, UnitState.Busy))], rule);
        double start = Now;
        await Delay(work);
        Log.Add($"{name} {start}-{Now}");
        await Resource.SeizeAll([.. units.Select(unit => unit.Move(UnitState.Busy, UnitState.Idle))]);
    }
}
