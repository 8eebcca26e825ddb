using System.Runtime.InteropServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A request for a set or for several resources. Each open claim has a ticket in the line of every resource that could meet it.</summary>
internal sealed class GroupRequest(FlowRun run)
{
    private readonly List<int> available = [];

    public List<Part> Parts { get; } = [];

    /// <summary>The tickets of all claims, each claim's side by side.</summary>
    public List<int> Places { get; } = [];

    public Allocation Rule { get; set; }

    public ResourceQueue? Queue { get; set; }

    /// <summary>The ticket of the whole.</summary>
    public int Header { get; set; }

    public int Met { get; set; }

    public ref Part this[int claim] => ref CollectionsMarshal.AsSpan(Parts)[claim];

    /// <summary>The claims that must be met together with that of a ticket.</summary>
    public (int First, int End) ClaimsWith(int ticket)
    {
        int claim = Rule == Allocation.Joint ? -1 : 0;
        while (claim >= 0 && !(Parts[claim].IsOpen && CollectionsMarshal.AsSpan(Places).Slice(Parts[claim].FirstPlace, Parts[claim].Claim.Choices).Contains(ticket)))
        {
            claim++;
        }

        return claim < 0 ? (0, Parts.Count) : (claim, claim + 1);
    }

    /// <summary>Finds a resource for each of some claims, trying other members where sets overlap.</summary>
    /// <param name="first">The first of them.</param>
    /// <param name="next">The first that has no resource yet.</param>
    /// <param name="end">The one after the last.</param>
    /// <param name="isFinal">Whether to follow the sets' rules, which may draw a number.</param>
    public bool Assign(int first, int next, int end, bool isFinal)
    {
        if (next == end)
        {
            return true;
        }

        Claim claim = Parts[next].Claim;
        int start = isFinal && claim.Set is { } set ? Pick(set, first, next) : 0;
        for (int i = 0; i < claim.Choices; i++)
        {
            this[next].Chosen = (start + i) % claim.Choices;
            if (CanTake(first, next, this[next].Chosen) && Assign(first, next + 1, end, isFinal))
            {
                return true;
            }
        }

        return false;
    }

    private int Pick(ResourceSet set, int first, int claim)
    {
        available.Clear();
        for (int member = 0; member < set.Count; member++)
        {
            if (CanTake(first, claim, member))
            {
                available.Add(member);
            }
        }

        return available.Count == 0 ? 0 : set.Pick(available, run);
    }

    private bool CanTake(int first, int claim, int member)
    {
        Resource resource = Parts[claim].Claim[member];
        int besides = 0;
        for (int earlier = first; earlier < claim; earlier++)
        {
            besides += Parts[earlier].Claim[Parts[earlier].Chosen] == resource ? Parts[earlier].Claim.Units : 0;
        }

        return resource.Desk.CanTake(Places[Parts[claim].FirstPlace + member], besides);
    }

    internal record struct Part(Claim Claim, int FirstPlace = 0, int Chosen = 0, bool IsOpen = false);
}
