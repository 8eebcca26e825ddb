using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Goods pass from a supplier through a plant's input and output buffers and a distribution centre to a
/// retailer. The retailer loses the sales that it cannot make; the others backorder.
/// From Altiok and Melamed, <i>Simulation Modeling and Analysis with Arena</i>, Section 12.3, with our own first stocks.
/// </summary>
[Model(Until = 100_000)]
public partial class SupplyChain
{
    [Parameter] public double DemandRate = 1;

    readonly Inventory input = new(23), output = new(30), centre = new(30), retailer = new(15);
    readonly Resource toInput = new(), toCentre = new(), toRetailer = new();

    // A position is what is on hand or on order, less what is backordered.
    int inputPosition = 23, centrePosition = 30, retailerPosition = 15;

    [Source(Every = "Exp(1 / DemandRate)")]
    async Flow Customer()
    {
        if (retailer.TryTake(1) && --retailerPosition <= 5)
        {
            retailerPosition += 10;
            Start(RetailerOrder(10));
        }
    }

    async Flow RetailerOrder(int units)
    {
        centrePosition -= units;
        if (centrePosition <= 10)
        {
            centrePosition += 20;
            Start(CentreOrder(20));
        }

        await centre.Take(units, gradually: true);
        await Shipment(units, toRetailer, retailer);
    }

    async Flow CentreOrder(int units)
    {
        await output.Take(units, gradually: true);
        await Shipment(units, toCentre, centre);
    }

    [Source(Kind = "")]
    async Flow Plant()
    {
        while (true)
        {
            await WaitUntil(() => output.Amount <= 10);
            while (output.Amount < 30)
            {
                if (--inputPosition <= 10)
                {
                    inputPosition += 13;
                    Start(Shipment(13, toInput, input), kind: "PlantOrder");
                }

                await input.Take(1);
                await Delay(Erlang(3, 0.2));
                output.Add(1);
            }
        }
    }

    async Flow Shipment(int units, Resource link, Inventory destination)
    {
        await link.Use(Erlang(2, 1));
        destination.Add(units);
    }
}
