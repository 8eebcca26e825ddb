using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One entity's time and cost, by what it was doing.</summary>
internal sealed class Account
{
    public static readonly string[] Bookings = Enum.GetNames<Booking>();
    public static readonly string[] Headings = [.. Bookings.Select(name => "Time." + name), .. Bookings.Select(name => "Cost." + name), "Cost"];

    // The times, then the costs.
    private readonly double[] sums = new double[2 * Bookings.Length];
    private double holdingCost;
    private double since;
    private double rate;
    private double unbooked;
    private Booking current;
    private Booking beforePause;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Account? Of(Frame strand) => strand.Has(FrameFlags.HasAccount) ? strand.Extras!.Account : null;

    public static Account Open(Frame entity, double? holdingCost)
    {
        Account account = entity.More.Account ??= new Account();
        if (!entity.Has(FrameFlags.HasAccount))
        {
            Array.Clear(account.sums);
            (account.since, account.rate, account.unbooked, account.holdingCost) = (entity.Run.Now, 0, 0, 0);
            entity.Flags |= FrameFlags.HasAccount;
        }

        account.holdingCost = holdingCost ?? account.holdingCost;
        account.Begin(entity, account.current);
        return account;
    }

    public double CostAt(double now) => sums.Skip(Bookings.Length).Sum() + unbooked + (rate * (now - since));

    public void AddCost(double cost, Booking booking) => sums[Bookings.Length + (int)booking] += cost;

    /// <summary>The cost of a use goes with the next delay, which is what the resource was seized for.</summary>
    public void AddUse(double cost) => unbooked += cost;

    public void Begin(Frame entity, Booking booking)
    {
        double now = entity.Run.Now;
        sums[(int)current] += now - since;
        AddCost(rate * (now - since), current);
        (since, current, rate) = (now, booking, holdingCost + Holdings.CostRateOf(entity));
        if (booking != Booking.Wait)
        {
            AddCost(unbooked, booking);
            unbooked = 0;
        }
    }

    public void Pause(Frame entity, bool isPaused)
    {
        (Booking next, beforePause) = (isPaused ? Booking.Wait : beforePause, current);
        Begin(entity, next);
    }

    public void Close(Frame entity)
    {
        Begin(entity, Booking.Other);
        if (entity.Kind is { } kind)
        {
            Tally[] tallies = kind.Accounts ??= Array.ConvertAll(Headings, _ => new Tally());
            double cost = 0;
            for (int i = 0; i < sums.Length; i++)
            {
                tallies[i].Add(sums[i]);
                cost += i < Bookings.Length ? 0 : sums[i];
            }

            tallies[^1].Add(cost);
        }
    }
}
