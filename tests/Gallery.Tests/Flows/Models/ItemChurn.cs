namespace Compiled.Simulation.Tests.Flows;

/// <summary>Traders who race for items, stock, partners and signals at whole-number times. Each notes what it was told, and the books must balance.</summary>
[Model(Until = 200)]
public partial class ItemChurn
{
    readonly Store<int>[] stores = [new(0), new(1), new(3)];
    readonly Inventory stock = new(2, capacity: 5);
    readonly Hold<int> hold = new();
    readonly Batch<int> batch = new(size: 3, permanent: true);
    readonly Matcher match = new();
    readonly Signal<int> signal = new();
    readonly Resource<Lamp> lamps = new(Lamp.Off, 2);
    readonly List<Entity> traders = [];
    readonly List<int> put = [];
    readonly List<int> taken = [];
    readonly int[] wins = new int[Ways];
    const int Ways = 12;
    int items;
    int dropped;
    int signalled;

    enum Lamp { Off, On }

    [Source(Every = "Pick(2)", Limit = "150")]
    async Flow Trader()
    {
        traders.Add(Self);
        try
        {
            int[] ways = [Pick(Ways), Pick(Ways), Pick(Ways), Ways - 1];

            // An entity in two places of one lot or match would be its own partner.
            for (int i = 1; i < 3; i++)
            {
                ways[i] = ways[i] is 4 or 5 or 6 or 7 or 8 && ways.Take(i).Any(way => way is 4 or 5 or 6 or 7 or 8) ? Pick(4) : ways[i];
            }

            int first = items += 4;
            var (outer, (inner, item)) = await FirstOf(FirstOf(Wait(ways[0], first), Wait(ways[1], first + 1)), FirstOf(Wait(ways[2], first + 2), Wait(ways[3], first + 3)));
            int winner = (2 * outer) + inner;
            wins[ways[winner]]++;
            if (ways[winner] < 2)
            {
                (ways[winner] == 0 ? put : taken).Add(ways[winner] == 0 ? first + winner : item);
            }
        }
        catch (FlowInterruptedException)
        {
        }
    }

    [Source(Every = "Pick(3)", Limit = "70")]
    async Flow Meddler()
    {
        await Delay(Pick(2));
        switch (Pick(5))
        {
            case 0: traders[^Math.Min(traders.Count, 1 + Pick(5))].Cancel(); break;
            case 1: traders[^Math.Min(traders.Count, 1 + Pick(5))].Interrupt(); break;
            case 2: signalled += signal.Send(Pick(2), limit: 2); break;
            case 3 when stores[Pick(3)].TryTake(out int item): taken.Add(item); break;
            default:
                dropped += hold.Count;
                hold.DropOff(hold.Count);
                break;
        }
    }

    [Source(First = "190")]
    async Flow Auditor()
    {
        await Delay(1);
        Assert.Equal(put.Order(), taken.Concat(stores.SelectMany(store => store)).Order());
        Assert.Equal(2 + (2 * wins[2]) - (3 * wins[3]), stock.Amount);
        Assert.Equal((dropped, 0, wins[6], signalled), (wins[4], wins[5] % 3, wins[7], wins[8]));
        Assert.Equal((wins[9] - wins[10], 2), (lamps[Lamp.On], lamps[Lamp.On] + lamps[Lamp.Off]));
        Assert.Equal(0, stores.Sum(store => store.Waiting) + stock.Waiting + hold.Waiting + batch.Waiting + signal.Waiting + match.WaitingOn(0) + match.WaitingOn(1));
    }

    int Pick(int count) => (int)Uniform(0, count);

    Flow<int> Wait(int way, int item) => way switch
    {
        0 => stores[Pick(3)].Put(item),
        1 => stores[Pick(3)].Take(Pick(3) == 0 ? IsEven : null),
        2 => stock.Put(2),
        3 => stock.Take(3),
        4 => hold.Wait(item),
        5 => batch.Join(item, Pick(2)).WithoutValue(),
        6 or 7 => match.Meet(way - 6, Pick(2)),
        8 => signal.WaitFor(Pick(2)),
        9 => lamps.Change(Lamp.Off, Lamp.On),
        10 => lamps.Change(Lamp.On, Lamp.Off),
        _ => Delay(Pick(7)),
    };

    static bool IsEven(int item) => item % 2 == 0;
}
