namespace Compiled.Simulation.Tests.Flows;

/// <summary>Flows that each wait for a different sort of condition, and note when it came true.</summary>
[Model(Until = 100)]
public partial class Watchers
{
    readonly int[] cells = new int[3];
    readonly Queue<int> parcels = new();
    readonly Resource crane = new();
    readonly Gate door = new();
    readonly Tally Local = new(), MethodGroup = new(), Element = new(), Collection = new(), Facility = new(), Block = new(), Captured = new(), Raced = new(), Admitted = new(), Queued = new();
    int level;
    int places;

    [Start, Schedule(nameof(Tick), After = "1")]
    void Begin() { }

    [Event, Schedule(nameof(Tick), After = "1", If = "level < 20")]
    void Tick() => level++;

    [Source]
    async Flow Writer()
    {
        using (await crane.Seize())
        {
            await Delay(30);
            cells[2] = 1;
            await Delay(1);
            parcels.Enqueue(1);
            await Delay(1);
        }

        await Delay(8);
        places = 1;
        await Delay(10);
        places = 2;
    }

    [Source(With = "7"), Source(With = "3")]
    async Flow ForLevel(int wanted)
    {
        await WaitUntil(() => level >= wanted);
        Local.Add(Now);
    }

    [Source(With = "9"), Source(With = "2")]
    async Flow AtDoor(int wanted)
    {
        await door.Until(() => level >= wanted);
        Queued.Add(Now);
    }

    [Source(Batch = "4")]
    async Flow ForPlace()
    {
        await WaitUntil(() => places > 0);
        places--;
        Admitted.Add(Now);
    }

    [Source]
    async Flow InTurn()
    {
        await WaitUntil(IsHigh);
        MethodGroup.Add(Now);
        await FirstOf(WaitUntil(() => level == 12), Delay(50));
        Raced.Add(Now);
        await WaitUntil(() =>
        {
            int twice = 2 * level;
            return twice >= 30;
        });
        Block.Add(Now);
        await WaitUntil(() => cells[2] > 0);
        Element.Add(Now);
        await WaitUntil(() => parcels.Count > 0);
        Collection.Add(Now);
        await WaitUntil(() => crane.Free > 0);
        Facility.Add(Now);
    }

    [Source]
    async Flow WithHelper()
    {
        bool isReady = false;
        async Flow Prepare()
        {
            await Delay(60);
            isReady = true;
        }

        Start(Prepare());
        await WaitUntil(() => isReady);
        Captured.Add(Now);
    }

    bool IsHigh() => level >= 10;
}
