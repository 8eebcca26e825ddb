using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A broadcast with a value. One that nobody waits for is lost.</summary>
public sealed class Signal<T> : QueueingFacility
{
    private const double AnyValue = 1;

    private CarryingDesk<T> desk = null!;

    /// <summary>Waits for the next signal, and gives its value.</summary>
    public Flow<T> Wait() => Request(default!, AnyValue);

    /// <summary>Waits for the next signal with this value.</summary>
    public Flow<T> WaitFor(T value) => Request(value, 0);

    /// <summary>Lets those go on who wait for it, the earliest first, and tells how many. The sender runs on.</summary>
    public int Send(T value, int limit = int.MaxValue)
    {
        FlowRun run = Run;
        int freed = 0;
        for (int id = desk.Line.First, kept = Ticket.None; id != Ticket.None && freed < limit;)
        {
            if (run.Tickets[id].Amount == AnyValue || EqualityComparer<T>.Default.Equals(desk.ValueOf(id), value))
            {
                int expected = desk.Changes + 1;
                desk.SetValue(id, value);
                desk.Let(id);
                freed++;

                // A waiter that has won a race may have taken others out of the line.
                kept = desk.Changes == expected ? kept : Ticket.None;
            }
            else
            {
                kept = id;
            }

            id = kept == Ticket.None ? desk.Line.First : run.Tickets[kept].Next;
        }

        return freed;
    }

    private protected override void Open(FlowRun joined)
    {
        base.Open(joined);
        desk = new CarryingDesk<T>(joined, this);
    }

    private Flow<T> Request(T value, double amount)
    {
        _ = Run;
        return desk.Request(value, amount);
    }
}
