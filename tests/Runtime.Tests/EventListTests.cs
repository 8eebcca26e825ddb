using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests;

public class EventListTests
{
    private static readonly Dictionary<string, Func<Random, int, double>> Delays = new()
    {
        ["exponential"] = (random, _) => -Math.Log(1 - random.NextDouble()),
        ["bimodal"] = (random, _) => random.NextDouble() * (random.Next(10) == 0 ? 1e6 : 1e-3),
        ["heavy-tailed"] = (random, _) => Math.Pow(1 - random.NextDouble(), -3) - 1,
        ["all equal"] = (_, _) => 1,
        ["few values"] = (random, _) => random.Next(4),
        ["rescaled"] = (random, step) => random.NextDouble() * (step / 5000 % 2 == 0 ? 1e5 : 1e-5),
        ["one far away first"] = (random, step) => step < 40 ? 1e9 + random.NextDouble() : random.NextDouble(),
        ["some never"] = (random, _) => random.Next(20) == 0 ? double.PositiveInfinity : random.NextDouble(),
    };

    public static TheoryData<string> Patterns => [.. Delays.Keys];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void Events_leave_in_order_of_time_priority_and_scheduling_as_the_list_grows_and_shrinks(string pattern)
    {
        var random = new Random(1);
        var list = new EventList();
        var expected = new PriorityQueue<int, (double, long)>();
        double now = 0;
        int step = 0;
        foreach (int target in new[] { 5, 3000, 20, 0, 100, 20_000, 0, 40 })
        {
            for (int round = 0; round < 3000 || expected.Count != target; round++)
            {
                if (expected.Count <= target && random.Next(8) > 0)
                {
                    (double time, long order) = (now + Delays[pattern](random, step), EventOrder.Of(random.Next(10) == 0 ? random.Next(-1, 2) : 0, ++step));
                    if (random.Next(4) > 0 || !list.TryAddNearFront(time, order, 0, step))
                    {
                        list.Add(time, order, 0, step);
                    }

                    expected.Enqueue(step, (time, order));
                }
                else if (expected.TryDequeue(out int record, out (double Time, long) due))
                {
                    Assert.Equal(due.Time, list.NextTime);
                    Assert.True(!list.NeedsPreparing || list.TryPrepareFirst());
                    list.RemoveFirst(out int found, out double next);
                    Assert.Equal((record, list.NextTime), (found, next));
                    now = double.IsFinite(due.Time) ? due.Time : now;
                }
            }
        }
    }
}
