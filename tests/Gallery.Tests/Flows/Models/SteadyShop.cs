namespace Compiled.Simulation.Tests.Flows;

/// <summary>Uses every facility that promises to allocate nothing per entity.</summary>
[Model]
public partial class SteadyShop
{
    readonly Resource lathe = new(2);
    readonly ResourceSet fitters = new(count: 3, Selection.Random);
    readonly Resource<Use> oven = new(Use.Idle, 2);
    readonly Store<int> shelf = new(5);
    readonly Inventory stock = new(5);
    readonly Batch<int> trays = new(size: 2);
    readonly Matcher match = new();
    readonly Area area = new();
    int made;

    enum Use { Idle, Busy }

    [Start]
    void Begin()
    {
        lathe.FailAfterBusyTime(() => 20, () => 1);
        fitters[0].Follow(new Timetable((1, 5), (0, 5)), Downtime.Preempt);
    }

    [Source(Every = "2", With = "made++")]
    async Flow Job(int number)
    {
        using Visit visit = area.Enter();
        Self.OpenAccount(1);
        using (await lathe.Seize(patience: 1, preempt: true, priority: number % 3))
        {
            await Delay(await Measure());
        }

        using (await Resource.SeizeAll([lathe, fitters]))
        {
            await AllOf(Delay(1), shelf.Put(number));
        }

        await FirstOf<int>(shelf.Take(), Delay(1));
        await FirstOf(oven.Change(Use.Idle, Use.Busy), oven.Change(Use.Busy, Use.Idle));
        await stock.Put(1);
        await stock.Take(1);
        await WaitUntil(() => made > number + 1);
        await match.Meet(number % 2);
        using var tray = await trays.Join(number);
        await tray.Split();
        Start(lathe.Use(0.1));
    }

    async Flow<double> Measure()
    {
        await Delay(0.1);
        return Uniform(0, 1);
    }
}
