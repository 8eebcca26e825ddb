using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

// While at most two events are pending, they wait in fields, and one comparison finds the next.
public sealed partial class Hub
{
    // After this many events of a batch have found no slot, the rest of it does without.
    private const int MostOverflows = 16;

    private HeldEvent left = HeldEvent.None;
    private HeldEvent right = HeldEvent.None;

    // An event that is due now. It is next unless the list has one too.
    private HeldEvent soon = HeldEvent.None;
    private int overflowsLeft;

    /// <inheritdoc cref="Engine.Schedule"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Schedule(int kind, double delay, int priority, int site, int record = 0)
    {
        if (TryHold(kind, Engine.Now + delay, priority, record))
        {
            return;
        }

        if (delay == 0)
        {
            ScheduleNow(kind, priority, record);
        }
        else
        {
            Engine.Schedule(kind, delay, priority, site, record);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryHold(int kind, double time, int priority, int record)
    {
        if (overflowsLeft == 0 || !(time > Engine.Now && time <= double.MaxValue))
        {
            return false;
        }

        if (left.IsEmpty)
        {
            left.Set(time, Engine.NextOrder(priority), kind, record);
        }
        else if (right.IsEmpty)
        {
            right.Set(time, Engine.NextOrder(priority), kind, record);
        }
        else
        {
            overflowsLeft--;
            return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ScheduleNow(int kind, int priority, int record)
    {
        if (overflowsLeft > 0 && soon.IsEmpty)
        {
            soon.Set(Engine.Now, Engine.NextOrder(priority), kind, record);
        }
        else
        {
            Engine.AddNow(kind, Engine.NextOrder(priority), record);
        }
    }

    /// <summary>False if the event is in no slot.</summary>
    internal bool TryCancelHeld(int kind, int record) => left.TryCancel(kind, record) || right.TryCancel(kind, record);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AdvanceWithSlots()
    {
        overflowsLeft = MostOverflows;
        while (Engine.Events < Engine.Pause && overflowsLeft > 0)
        {
            if (!soon.IsEmpty && Engine.Horizon > Engine.Now)
            {
                soon.Take();
                Engine.CountWithinInstant("a cycle of zero delays");
                Run(soon.Kind, soon.Record);
            }
            else if (left.Time < right.Time && left.Time < Engine.Horizon)
            {
                Engine.MoveTo(left.Take());
                Engine.BeginScan();
                Run(left.Kind, left.Record);
            }
            else if (right.Time < left.Time && right.Time < Engine.Horizon)
            {
                Engine.MoveTo(right.Take());
                Engine.BeginScan();
                Run(right.Kind, right.Record);
            }
            else
            {
                RunFromList();
                continue;
            }

            Settle();
        }

        overflowsLeft = 0;
        SpillSlots();
        soon.Spill(ref Engine);
    }

    // The event list settles ties and the end of the run.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RunFromList()
    {
        if (!soon.IsEmpty)
        {
            soon.Take();
            Engine.AddNow(soon.Kind, soon.Order, soon.Record);
        }

        if (Slot.Earlier(left.Time, right.Time) <= Engine.NextTime)
        {
            SpillSlots();
        }

        int kind = Engine.Take(out int handle);
        if (kind >= 0)
        {
            Engine.BeginScan();
            Run(kind, handle);
            Settle();
        }
    }

    private void SpillSlots()
    {
        left.Spill(ref Engine);
        right.Spill(ref Engine);
    }

    private struct HeldEvent
    {
        public static readonly HeldEvent None = new() { Time = double.PositiveInfinity };

        public double Time;
        public long Order;
        public int Kind;
        public int Record;

        public readonly bool IsEmpty => Time > double.MaxValue;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(double time, long order, int kind, int record) => (Time, Order, Kind, Record) = (time, order, kind, record);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Take()
        {
            (double time, Time) = (Time, double.PositiveInfinity);
            return time;
        }

        public bool TryCancel(int kind, int record) => Kind == kind && Record == record && Take() <= double.MaxValue;

        public void Spill(ref Engine engine)
        {
            if (!IsEmpty)
            {
                engine.Add(Kind, Take(), Order, Record);
            }
        }
    }
}
