using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Entities that wait, each with an item, until something else removes them or picks them up. A carrier's group is a hold too.</summary>
public sealed class Hold<T> : ItemFacility<T>
{
    private CarryingDesk<T> desk = null!;

    // The place last looked up, so that a walk by index takes constant time per step.
    private (int Index, int Ticket, int Changes) cursor = (0, Ticket.None, -1);

    /// <inheritdoc/>
    public override int Count => Waiting;

    /// <summary>Waits until it is removed or dropped off, and gives the item as it is then.</summary>
    public Flow<T> Wait(T item)
    {
        _ = Run;
        return desk.Request(item);
    }

    /// <summary>The entity that waits at an index.</summary>
    public Entity EntityAt(int index) => Run.Frames[Run.Tickets[TicketAt(Checked(index, 1))].Strand].Entity;

    /// <summary>Gives a waiter another item, such as one with its carrier's attributes.</summary>
    public void Replace(int index, T item)
    {
        int id = TicketAt(Checked(index, 1));
        desk.SetValue(id, item);
        NoteChange();
    }

    /// <summary>Lets one waiter go on, after the remover, and gives its item.</summary>
    public T Remove(int index = 0)
    {
        T item = this[index];
        DropOff(1, index);
        return item;
    }

    /// <summary>Lets some consecutive waiters go on, in order.</summary>
    public void DropOff(int count = 1, int index = 0)
    {
        Checked(index, count);

        // One that wins a race leaves its other queues, which must not serve one of the rest.
        Run.Service.Hold();
        for (; count > 0 && index < Count; count--)
        {
            desk.Let(TicketAt(index));
        }

        Run.Service.Resume();
    }

    /// <summary>Moves some consecutive waiters of another hold to the end of this one. They go on waiting.</summary>
    public void PickUp(Hold<T> from, int count = 1, int index = 0)
    {
        ArgumentNullException.ThrowIfNull(from);
        _ = Run;
        for (from.Checked(index, count); count > 0; count--)
        {
            from.desk.Transfer(from.TicketAt(index), desk);
        }
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new CarryingDesk<T>(joined, this);
    }

    private protected override T ItemAt(int index) => desk.ValueOf(TicketAt(index));

    private int TicketAt(int index)
    {
        (int at, int id) = index < desk.Line.Count / 2 ? (0, desk.Line.First) : (desk.Line.Count - 1, desk.Line.Last);
        (at, id) = cursor.Changes == desk.Changes && Math.Abs(cursor.Index - index) < Math.Abs(at - index) ? (cursor.Index, cursor.Ticket) : (at, id);
        for (; at != index; at += at < index ? 1 : -1)
        {
            id = at < index ? desk.Run.Tickets[id].Next : desk.Run.Tickets[id].Previous;
        }

        cursor = (index, id, desk.Changes);
        return id;
    }
}
