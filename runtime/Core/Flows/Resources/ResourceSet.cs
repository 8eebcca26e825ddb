using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Resources of which any one will do.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "Set is the simulation term.")]
public sealed class ResourceSet : QueueingFacility, IReadOnlyList<Resource>
{
    private readonly Resource[] members;
    private readonly Selection rule;
    private RandomStream? choices;
    private int next;

    /// <summary>Makes a set of new resources, which are reported as its elements.</summary>
    public ResourceSet(int count, Selection rule = Selection.Preferred, int capacity = 1)
        : this(Enumerable.Range(0, Math.Max(0, count)).Select(_ => new Resource(capacity)), rule)
    {
    }

    /// <summary>Makes a set of resources, which may be in other sets too.</summary>
    public ResourceSet(IEnumerable<Resource> members, Selection rule = Selection.Preferred)
    {
        (this.members, this.rule) = ([.. members], rule);
        if (this.members.Length == 0 || this.members.Contains(null) || this.members.Distinct().Count() < this.members.Length)
        {
            throw Cells.Fault("A set needs at least one member, and each must be a resource of its own.");
        }
    }

    /// <summary>The number of members.</summary>
    public int Count => members.Length;

    /// <summary>A member.</summary>
    public Resource this[int index] => members[index];

    /// <summary>One unit of any member, as a claim in <see cref="Resource.SeizeAll"/>.</summary>
    public static implicit operator Claim(ResourceSet set) => set.Units(1);

    /// <summary>Waits for units of one member. The grant tells which.</summary>
    /// <param name="units">How many.</param>
    /// <param name="priority">Lower is served first.</param>
    /// <param name="patience">How long to wait. After that the grant is not granted.</param>
    /// <param name="rank">Orders those of one priority within a queue, lower first.</param>
    /// <param name="queue">The queue to wait in.</param>
    public Flow<Grant> Seize(int units = 1, int priority = 0, double patience = double.PositiveInfinity, double rank = 0, ResourceQueue? queue = null) =>
        Resource.SeizeAll([Units(units)], Allocation.Joint, priority, patience, rank, queue);

    /// <summary>Some units of any one member, as a claim in <see cref="Resource.SeizeAll"/>.</summary>
    public Claim Units(int count) => count > 0 ? new Claim(null, this, count, null) : throw Resource.BadRequest(count, 0);

    /// <summary>The index of a member, or -1.</summary>
    public int IndexOf(Resource member) => Array.IndexOf(members, member);

    /// <summary>The first member for which a figure is least, such as <c>member => member.Waiting</c>.</summary>
    public Resource Least(Func<Resource, double> figure)
    {
        (Resource best, double least) = (members[0], figure(members[0]));
        foreach (Resource member in members.AsSpan(1))
        {
            double next = figure(member);
            (best, least) = next < least ? (member, next) : (best, least);
        }

        return best;
    }

    /// <inheritdoc/>
    public IEnumerator<Resource> GetEnumerator() => members.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal int Pick(List<int> available, FlowRun run)
    {
        if (rule == Selection.Random)
        {
            choices ??= Name is null ? run.Engine.Streams.NextUnnamed() : run.Engine.Streams.Named($"{Prefix}{Name}.Selection");
            return available[Math.Min((int)choices.Uniform(0, available.Count), available.Count - 1)];
        }

        int best = available[0];
        foreach (int member in available)
        {
            best = (rule == Selection.Cyclic && best < next && member >= next) || (rule == Selection.MostFree && members[member].Free > members[best].Free) ? member : best;
        }

        return best;
    }

    internal void NoteExit(double? since, int chosen)
    {
        next = chosen < 0 ? next : chosen + 1;
        NoteExit(since);
    }

    private protected override void AdoptMembers(FlowRun joined, Part part, string own)
    {
        for (int i = 0; i < members.Length; i++)
        {
            members[i].Adopt(joined, part, own, new Subscript(i));
        }
    }
}
