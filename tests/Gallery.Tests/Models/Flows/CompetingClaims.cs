namespace Compiled.Simulation.Tests;

/// <summary>Jobs that want resource A, B or both, in the order of the letters.</summary>
[Model]
public partial class CompetingClaims(Allocation rule, params (string Name, double At, string Wants, double Work)[] jobs)
{
    readonly Resource a = new(), b = new();

    /// <summary>Each job's working period, as <c>X 9-12</c>.</summary>
    public SortedSet<string> Log { get; } = new(StringComparer.Ordinal);

    [Start]
    void Begin()
    {
        foreach (var (name, at, wants, work) in jobs)
        {
            Start(Job(name, at, wants, work));
        }
    }

    async Flow Job(string name, double at, string wants, double work)
    {
        await Delay(at);
        using var grant = await Resource.SeizeAll([.. wants.Select(letter => (letter == 'A' ? a : b).Units(1))], rule);
        double start = Now;
        await Delay(work);
        Log.Add($"{name} {start}-{Now}");
    }
}
