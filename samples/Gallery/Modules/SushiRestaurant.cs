using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A kitchen, boats and a diner, whose messages all take time.
/// After Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Section 12.4.
/// </summary>
[Model]
[Connect("kitchen.Offer", "boats.Offer", After = "1")]
[Connect("boats.Accepted", "kitchen.Accepted", After = "1")]
[Connect("boats.Delivery", "diner.Delivery", After = "5")]
[Connect("diner.BoatFree", "boats.BoatFree", After = "2")]
public partial class SushiRestaurant
{
    [Parameter] public int Servings = 100;
    [Parameter] public bool Exponential = true;

    [Part] SushiKitchen kitchen;
    [Part] SushiBoats boats;
    [Part] SushiDiner diner;

    [Start]
    void Begin()
    {
        kitchen.Orders = Servings;
        kitchen.Exponential = diner.Exponential = Exponential;
    }
}

[Module]
public partial class SushiKitchen
{
    enum Phase { Cooking, Offering, [Final] Closed }

    [Parameter] public double CookTime = 3;

    [State, TimeAverage] Phase phase;

    public int Orders { get; set; }
    public bool Exponential { get; set; }

    [Output] partial void Offer();

    [Timeout(Phase.Cooking, Phase.Offering, After = "Exponential ? Exp(CookTime) : CookTime")]
    void Cooked() { Orders--; Offer(); }

    [Input, Transition(Phase.Offering, Phase.Cooking, If = "Orders > 0"), Transition(Phase.Offering, Phase.Closed)]
    void Accepted() { }
}

[Module]
public partial class SushiBoats
{
    [Parameter] public int Boats = 2;

    [TimeAverage] int InUse;
    bool offered;

    [Output] partial void Accepted();
    [Output] partial void Delivery();

    [Input]
    void Offer() => offered = true;

    [Input]
    void BoatFree() => InUse--;

    [Activity(If = "offered && InUse < Boats")]
    void Load() { offered = false; InUse++; Accepted(); Delivery(); }
}

[Module]
public partial class SushiDiner
{
    [Parameter] public double EatTime = 7;

    [TimeAverage] int Delivered;
    [Result] double LastEaten;
    bool eating;

    public bool Exponential { get; set; }

    [Output] partial void BoatFree();

    [Input]
    void Delivery() => Delivered++;

    [Activity(If = "!eating && Delivered > 0", Duration = "Exponential ? Exp(EatTime) : EatTime", End = nameof(Eaten))]
    void Eat() { eating = true; Delivered--; BoatFree(); }
    void Eaten() { eating = false; LastEaten = Now; }
}
