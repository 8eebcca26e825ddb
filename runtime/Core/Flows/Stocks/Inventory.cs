using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>An amount of something, such as stock or liquid. Its waiters are those who want to take, in order of arrival.</summary>
public sealed class Inventory : QueueingFacility
{
    private readonly Tally filled = new();
    private InventoryDesk desk = null!;
    private Level onHand;
    private Level owed;

    /// <summary>Makes an inventory with a first amount, and the most that it can hold.</summary>
    public Inventory(double amount = 0, double capacity = double.PositiveInfinity) =>
        (OnHand, Capacity) = amount >= 0 && amount <= capacity && double.IsFinite(amount) ? (amount, capacity)
            : throw Cells.Fault(Invariant($"An inventory's amount must be finite, and from 0 to its capacity of {capacity}, but is {amount}."));

    /// <summary>The most that it can hold.</summary>
    public double Capacity { get; }

    /// <summary>The amount on hand.</summary>
    public double Amount => Read(OnHand);

    /// <summary>What its waiters still want.</summary>
    public double Backordered => Read(Owed);

    internal double OnHand { get; set; }

    internal double Owed { get; set; }

    private InventoryDesk Desk
    {
        get
        {
            _ = Run;
            return desk;
        }
    }

    /// <summary>Waits until it has an amount.</summary>
    /// <param name="amount">How much.</param>
    /// <param name="gradually">Whether to take what there is and backorder the rest, rather than to take all at once.</param>
    public Flow Take(double amount, bool gradually = false) => Desk.Request(Checked(amount, fits: !gradually), takes: true, gradually);

    /// <summary>Waits for room, and adds an amount.</summary>
    public Flow Put(double amount) => Desk.Request(Checked(amount, fits: true), takes: false, gradually: false);

    /// <summary>Takes an amount if it is all there and nobody waits.</summary>
    public bool TryTake(double amount) => Demand(Checked(amount, fits: false), OnHand >= amount ? amount : 0);

    /// <summary>Takes as much of an amount as is there, unless somebody waits, and tells how much. The rest is lost.</summary>
    public double TakeUpTo(double amount)
    {
        double taken = Waiting > 0 ? 0 : Math.Min(Checked(amount, fits: false), OnHand);
        Demand(amount, taken);
        return taken;
    }

    /// <summary>Adds an amount at once. It is a fault if there is no room.</summary>
    public void Add(double amount) =>
        Change(OnHand + Checked(amount, fits: false) <= Capacity ? amount : throw Cells.Fault(Invariant($"{this} holds {OnHand} of {Capacity}, so {amount} does not fit. Await Put instead.")));

    internal void NoteDemand(bool isFilled) => filled.Add(isFilled ? 1 : 0);

    internal void Observe()
    {
        onHand.Set(OnHand, Run.Now);
        owed.Set(Owed = Waiting == 0 ? 0 : Owed, Run.Now);
        NoteChange();
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        (desk, onHand, owed) = (new InventoryDesk(joined, this), new Level(joined.ObservedFrom), new Level(joined.ObservedFrom));
        onHand.Set(OnHand, joined.ObservedFrom);
    }

    private protected override void Restart(double now)
    {
        base.Restart(now);
        onHand.Restart(now);
        owed.Restart(now);
        filled.Reset();
    }

    private protected override void Report(StatisticsSink sink, string own, double now)
    {
        sink.Figure(own, "Amount", onHand.Closed(now));
        sink.Figure(own, "Backordered", owed.Closed(now));
        sink.Figure(own, "FillRate", filled);
        base.Report(sink, own, now);
    }

    private protected override void WriteState(TraceWriter trace, string own) => trace.Variable(own + ".Amount", OnHand);

    private bool Demand(double wanted, double taken)
    {
        bool isFilled = Waiting == 0 && taken == wanted;
        NoteDemand(isFilled);
        Change(Waiting == 0 ? -taken : 0);
        return isFilled;
    }

    private void Change(double amount)
    {
        InventoryDesk own = Desk;
        OnHand += amount;
        own.ServeWaiters();
    }

    private double Checked(double amount, bool fits) =>
        !(amount >= 0 && double.IsFinite(amount)) ? throw Cells.Fault(Invariant($"An amount of {this} must be finite and not negative, but is {amount}."))
        : fits && amount > Capacity ? throw Cells.Fault(Invariant($"The request for {amount} can never be met, since {this} holds {Capacity} at most."))
        : amount;
}
