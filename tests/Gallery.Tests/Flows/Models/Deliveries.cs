namespace Compiled.Simulation.Tests.Flows;

[Model(Until = 100, TimeUnit = TimeUnit.Minutes, HoursPerDay = 8)]
public partial class Deliveries
{
    [Parameter] public Resource Dock = new();
    [TimeAverage] int Inside;
    [TimeAverage] readonly int[] InBay = new int[2];
    readonly Timetable rates = new((0, 50), (4, 50));
    readonly Tally CallTimes = new();
    int made;

    [Result] double Day => Days(1);

    [Source(Every = "Hours(0.25)", First = "5", Batch = "2", Limit = "3", With = "made++ % 2, 10")]
    [Source(First = "90", With = "1, Seconds(300)", Kind = "Express")]
    async Flow Lorry(int bay, double time)
    {
        Inside++;
        InBay[bay]++;
        await Delay(time);
        InBay[bay]--;
        Inside--;
        await Dock.Use(1);
    }

    [Source(Rate = "rates", Scale = "0.5")]
    async Flow Call()
    {
        CallTimes.Add(Now);
        await Delay(0);
    }
}
