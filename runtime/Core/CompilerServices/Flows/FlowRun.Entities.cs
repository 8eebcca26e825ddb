using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

// The beginning and the end of strands.
public sealed partial class FlowRun
{
    private readonly Dictionary<(Part Part, string Name), Census> kinds = [];
    private long entities;

    /// <summary>Schedules a new entity.</summary>
    internal Entity Start(Flow flow, string? kind)
    {
        Frame strand = StrandOf(flow);
        Part part = Hub.LayerOf(Engine.Site).Part;
        kind ??= flow.Source switch { ValueDropper { Source: Frame method } => method.Pool.Name, ValueDropper or not Frame => "", _ => null };
        if (kind is null && strand.Pool.LastKind.Part != part)
        {
            strand.Pool.LastKind = (part, KindOf(part, strand.Pool.Name));
        }

        Admit(strand, kind is null ? strand.Pool.LastKind.Kind : KindOf(part, kind));
        MakeDue(strand);
        return new Entity(strand);
    }

    /// <summary>Runs a flow of the runtime's own, which is no entity, up to its first wait.</summary>
    internal void StartHelper(Flow flow, string label)
    {
        Frame strand = StrandOf(flow);
        (strand.Kind, strand.More.Label) = (null, label);
        RunWithin(strand);
    }

    /// <summary>Null for the empty name, which is not reported.</summary>
    internal Census? KindOf(Part part, string name)
    {
        if (name.Length > 0 && !kinds.ContainsKey((part, name)))
        {
            Register(kinds[(part, name)] = new Census(this, name, "FlowTime"), part);
        }

        return kinds.GetValueOrDefault((part, name));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Frame StrandOf(Flow flow)
    {
        if (flow.Source is not Frame strand)
        {
            return StrandOfWait(flow);
        }

        strand.Use(flow.Token);
        strand.Innermost = strand.Id;
        return strand;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Admit(Frame strand, Census? kind)
    {
        (strand.Number, strand.Created) = (++entities, Now);
        if (strand.Kind != kind)
        {
            strand.Kind = kind;
        }

        kind?.Enter(Now);
    }

    /// <summary>Makes the frame of a strand that has ended fit for another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Retire(Frame strand)
    {
        strand.Number = 0;
        if (strand.Extras is { } extras)
        {
            (extras.Suspensions, extras.ThrowsOnResuming, extras.Label) = (0, false, null);
            extras.Interrupts?.Clear();
            Joins.WakeAll(extras.Joiners);
        }

        strand.Recycle();
    }

    private static Frame StrandOfWait(Flow flow)
    {
        static async Flow Wait(Flow inner) => await inner;
        return StrandOf(Wait(flow));
    }

    private void End(Frame strand)
    {
        if (strand.Has(FrameFlags.IsBranch))
        {
            ((Branch)strand).End(isRunning: true);
            return;
        }

        bool isCancelled = failure?.SourceException is FlowCanceledException;
        if (failure is not null || strand.FirstHeld != Ticket.None || hasForeignMethod)
        {
            EndBadly(strand, isCancelled);
        }

        if (strand.Extras is { Riding: ( > 0, { } conveyor) })
        {
            throw Cells.Fault($"{strand} has ended while its item is on {conveyor}. Dispose its place first.");
        }

        strand.Kind?.Leave(Now, isCancelled ? null : strand.Created);
        Account.Of(strand)?.Close(strand);
        Retire(strand);
    }

    private void EndBadly(Frame strand, bool isCancelled)
    {
        if (isCancelled)
        {
            failure = null;
            Holdings.ReleaseAll(strand);
            return;
        }

        ThrowIfFailed();
        throw hasForeignMethod ? ForeignWait() : Cells.Fault(
            $"{strand} has ended while it holds {Holdings.Describe(strand)}. Release that first, or call Detach on the grant if something else will.");
    }
}
