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
        Fit(strand);
        durations[strand] = duration;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(int strand, double time, double duration)
    {
        KeepDuration(strand, duration);
        if (!hub.TryHold(kind, time, 0, strand))
        {
            hub.Engine.Add(kind, time, hub.Engine.NextOrder(0), strand);
        }

        Due[strand] = new DueTime(time, hub.Engine.Sequence);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartNow(int strand)
    {
        Fit(strand);
        hub.ScheduleNow(kind, 0, strand);
        Due[strand] = new DueTime(hub.Engine.Now, hub.Engine.Sequence);
    }

    public void Stop(int strand)
    {
        Due[strand] = new DueTime(0, Free);
        if (!hub.TryCancelHeld(kind, strand))
        {
            hub.Engine.NoteCancelled();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Fit(int strand)
    {
        if (strand >= durations.Length)
        {
            Grow(strand);
        }
    }

    private void Grow(int strand)
    {
        int length = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(16, strand + 1));
        Array.Resize(ref durations, length);
        Array.Resize(ref Due, length);
    }
}
