using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The pending event of each strand.</summary>
internal sealed class FlowTimers : CancellableEvents
{
    private readonly Hub hub;
    private readonly int kind;

    // The whole length of each delay, for work that restarts.
    private double[] durations = [];

    public FlowTimers(Hub hub, int kind)
    {
        (this.hub, this.kind) = (hub, kind);
        hub.Engine.Watch(kind, this);
    }

    public double TimeOf(int strand) => Due[strand].Time;

    public double DurationOf(int strand) => durations[strand];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void KeepDuration(int strand, double duration)
    {
        if ((uint)strand >= (uint)durations.Length)
        {
            Grow(strand);
        }

        durations[strand] = duration;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(int strand, double time, double duration)
    {
        // First, since adding an event can sweep out all that seem cancelled.
        KeepDuration(strand, duration);
        Due[strand] = new DueTime(time, hub.Engine.Sequence + 1);
        if (!hub.TryHold(kind, time, 0, strand))
        {
            hub.Engine.Add(kind, time, hub.Engine.NextOrder(0), strand);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartNow(int strand)
    {
        if ((uint)strand >= (uint)Due.Length)
        {
            Grow(strand);
        }

        Due[strand] = new DueTime(0, hub.Engine.Sequence + 1);
        hub.ScheduleNow(kind, 0, strand);
    }

    public void Stop(int strand)
    {
        Due[strand] = new DueTime(0, Free);
        if (!hub.TryCancelHeld(kind, strand))
        {
            hub.Engine.NoteCancelled();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int strand)
    {
        int length = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, strand + 1));
        Array.Resize(ref durations, length);
        Array.Resize(ref Due, length);
    }
}
