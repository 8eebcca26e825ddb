using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>A flow that has been started.</summary>
public readonly struct Entity : IEquatable<Entity>
{
    private readonly Frame? strand;

    internal Entity(Frame strand) => (this.strand, Number, Created, Kind) = (strand, strand.Number, strand.Created, strand.Name);

    /// <summary>Counted from 1 in each run, in the order of starting.</summary>
    public long Number { get; }

    /// <summary>When it was started.</summary>
    public double Created { get; }

    /// <summary>The name under which it is reported.</summary>
    public string Kind { get; }

    /// <summary>Whether it has ended.</summary>
    public bool IsDone => strand is null || Number == 0 || strand.Number != Number;

    /// <summary>The cost in its account so far.</summary>
    public double Cost => IsDone ? throw Ended() : Account.Of(strand!)?.CostAt(strand!.Run.Now) ?? 0;

    /// <summary>Whether they are the same entity.</summary>
    public static bool operator ==(Entity left, Entity right) => left.Equals(right);

    /// <summary>Whether they are different entities.</summary>
    public static bool operator !=(Entity left, Entity right) => !left.Equals(right);

    /// <summary>Waits for its end.</summary>
    public Flow Join() => strand is null ? throw Cells.Fault("This Entity is the default value, not one that was started.") : strand.Run.Joins.EndOf(strand, IsDone ? -1 : Number);

    /// <summary>Makes its wait throw a <see cref="FlowInterruptedException"/>, or its next wait if it has none now. False if it has ended.</summary>
    public bool Interrupt(object? cause = null) => !IsDone && Throw(new FlowInterruptedException(cause, $"{this} has been interrupted"));

    /// <summary>Ends it at its wait, or at its next. Its <c>using</c> and <c>finally</c> blocks run, and what it holds is released. False if it has ended.</summary>
    public bool Cancel() => !IsDone && Throw(new FlowCanceledException());

    /// <summary>From now on, books its time and its cost by what it is doing. Its kind reports them.</summary>
    /// <param name="holdingCost">What it costs per unit of time by being there.</param>
    public void OpenAccount(double holdingCost = 0) => Account.Open(IsDone ? throw Ended() : strand!, holdingCost);

    /// <summary>Adds to its account, and opens that if need be.</summary>
    public void AddCost(double cost, Booking booking = Booking.Other) => Account.Open(IsDone ? throw Ended() : strand!, null).AddCost(cost, booking);

    /// <inheritdoc/>
    public bool Equals(Entity other) => strand == other.strand && Number == other.Number;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Entity other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Number.GetHashCode();

    /// <summary>Its kind and its number.</summary>
    public override string ToString() => Invariant($"{Kind} {Number}");

    internal void NoteRiding(Facility conveyor, int change)
    {
        if (!IsDone)
        {
            strand!.More.Riding = (strand.More.Riding.Count + change, change > 0 ? conveyor : strand.More.Riding.Conveyor);
        }
    }

    private bool Throw(Exception exception)
    {
        strand!.Run.Interrupt(strand, exception);
        return true;
    }

    private SiteException Ended() => Cells.Fault($"{this} has ended.");
}
