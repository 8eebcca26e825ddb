using static System.FormattableString;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Those who wait to take from an inventory or to put into it. A ticket's amount is what it still wants, and its rank what it has got.</summary>
internal sealed class InventoryDesk : Supply
{
    private readonly Inventory stock;
    private readonly Line takers;
    private readonly Line putters;

    public InventoryDesk(FlowRun run, Inventory stock)
        : base(run, givesValue: false) => (this.stock, takers, putters) = (stock, new Line(this), new Line(this));

    public Flow Request(double amount, bool takes, bool gradually)
    {
        int id = Tickets.Issue(takes ? takers : putters, amount);
        Tickets[id].Flags = gradually ? TicketFlags.Special : TicketFlags.None;
        return FlowOf(id);
    }

    public override int Candidate() =>
        takers.First is not Ticket.None and int taker && (Tickets[taker].Amount <= stock.OnHand || (stock.OnHand > 0 && Tickets[taker].Has(TicketFlags.Special))) ? taker
        : putters.First is not Ticket.None and int putter && stock.OnHand + Tickets[putter].Amount <= stock.Capacity ? putter
        : Ticket.None;

    public override void Meet(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        if (ticket.Line == putters)
        {
            stock.OnHand += ticket.Amount;
        }
        else
        {
            double part = Math.Min(ticket.Amount, stock.OnHand);
            (stock.OnHand, stock.Owed, ticket.Amount, ticket.Rank) = (stock.OnHand - part, stock.Owed - part, ticket.Amount - part, ticket.Rank + part);
            if (ticket.Amount > 0)
            {
                return;
            }

            stock.NoteExit(ticket.Since);
        }

        ticket.Line!.Remove(id);
        Serve(id);
    }

    public override void Settle() => stock.Observe();

    // What a taker has got goes back, even if that overfills the inventory.
    public override void Withdraw(int id)
    {
        ref Ticket ticket = ref Tickets[id];
        ticket.Line!.Remove(id);
        if (ticket.Line == takers)
        {
            (stock.OnHand, stock.Owed) = (stock.OnHand + ticket.Rank, stock.Owed - ticket.Amount);
            stock.NoteExit(null);
        }

        Drop(id);
        ServeWaiters();
    }

    public override string Describe(int id) => Invariant($"{(Tickets[id].Line == putters ? "room for " : "")}{Tickets[id].Amount} of {stock}");

    protected override void Arrive(Frame strand, int id)
    {
        bool takes = Tickets[id].Line == takers;
        Tickets[id].Line!.Append(id);
        if (takes)
        {
            stock.Owed += Tickets[id].Amount;
            stock.NoteEntry();
        }

        ServeWaiters();
        if (takes)
        {
            stock.NoteDemand(isFilled: strand.State == StrandState.Running);
        }
    }
}
