namespace Compiled.Simulation.Tests.Flows;

[Module]
public partial class CraneUser
{
    [TimeAverage] int Lifting;

    public Resource Crane { get; set; }

    public async Flow Lift(double time)
    {
        using (await Crane.Seize())
        {
            Lifting++;
            await Delay(time);
            Lifting--;
        }
    }
}

[Module]
public partial class CraneBay : CraneUser
{
    readonly Tally Drawn = new();

    [Output] partial void Done();

    [Source]
    async Flow Load()
    {
        Drawn.Add(Uniform(0, 1));
        await Lift(10);
        Done();
    }
}

/// <summary>Bays, a visitor and an activity that all use one crane.</summary>
[Model(Until = 100)]
[Connect("bays[k].Done", nameof(Count), For = "k in 0..Bays")]
public partial class SharedCrane
{
    [Parameter] public int Bays = 2;
    [Part(Count = nameof(Bays))] CraneBay[] bays;
    readonly Resource crane = new();
    readonly Tally Loaded = new();
    readonly Tally Inspected = new();
    bool isInspected;

    [Start]
    void Begin()
    {
        foreach (CraneBay bay in bays)
        {
            bay.Crane = crane;
        }
    }

    [Input]
    void Count() => Loaded.Add(Now);

    [Source(First = "1")]
    async Flow Visitor() => await bays[1].Lift(5);

    [Activity(If = "!isInspected && crane.Free > 0 && Now > 0", Duration = "2", End = nameof(EndInspection))]
    void Inspect()
    {
        isInspected = true;
        crane.TrySeize();
    }

    void EndInspection()
    {
        crane.Release();
        Inspected.Add(Now);
    }
}
