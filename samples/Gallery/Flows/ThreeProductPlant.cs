using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Three stocks share one machine, which wears as it works. It finishes one product's order before it
/// takes the next, the lowest number first. Demand that a stock cannot meet is lost.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 12.2.
/// </summary>
[Model(Until = 100_000, TimeUnit = TimeUnit.Hours)]
public partial class ThreeProductPlant
{
    [Parameter] public double[] ReorderPoint = [50, 100, 150];
    [Parameter] public double[] Target = [100, 200, 300];
    [Parameter] public double[] LotTime = [1, 0.6, 0.3];

    readonly Inventory[] stock = [new(75), new(150), new(200)];
    readonly Resource machine = new();
    readonly Tally[] Shortfall = [new(), new(), new()];
    [TimeAverage] readonly bool[] OnOrder = new bool[3];

    [Start]
    void Begin() => machine.FailAfterBusyTime(() => Exp(Minutes(200)), () => Minutes(Normal(70, 30, atLeast: 0)));

    [Source(Every = "Exp(16)", With = "0, Uniform(4, 10)")]
    [Source(Every = "Exp(8)", With = "1, Uniform(10, 15)")]
    [Source(Every = "Exp(4)", With = "2, Uniform(20, 30)")]
    async Flow Customer(int product, double demand)
    {
        double lost = demand - stock[product].TakeUpTo(demand);
        if (lost > 0)
        {
            Shortfall[product].Add(lost);
        }

        if (stock[product].Amount <= ReorderPoint[product] && !OnOrder[product])
        {
            OnOrder[product] = true;
            Start(Order(product));
        }
    }

    async Flow Order(int product)
    {
        using var grant = await machine.Seize(priority: product);
        while (stock[product].Amount < Target[product])
        {
            await Delay(LotTime[product]);
            stock[product].Add(5);
        }

        OnOrder[product] = false;
    }
}
