using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A machine that fails now and then refills a stock from its reorder point to its target. Demand that the
/// stock cannot meet is lost.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 12.1.
/// </summary>
[Model(Until = 1_000_000, TimeUnit = TimeUnit.Minutes)]
public partial class MakeToStock
{
    [Parameter] public double ReorderPoint = 150;
    [Parameter] public double Target = 500;

    readonly Inventory stock = new(250);
    readonly Resource machine = new();
    readonly Tally Shortfall = new();
    [TimeAverage] bool Producing;

    [Start]
    void Begin() => machine.FailAfterTime(() => Exp(200), () => Normal(90, 45, atLeast: 0));

    [Source(Every = "Uniform(180, 420)", With = "Uniform(50, 100)")]
    async Flow Customer(double demand)
    {
        double lost = demand - stock.TakeUpTo(demand);
        if (lost > 0)
        {
            Shortfall.Add(lost);
        }
    }

    [Source(Kind = "")]
    async Flow Production()
    {
        while (true)
        {
            await WaitUntil(() => stock.Amount <= ReorderPoint);
            Producing = true;
            while (stock.Amount < Target)
            {
                await machine.Use(Uniform(10, 20));
                stock.Add(5);
            }

            Producing = false;
        }
    }
}
