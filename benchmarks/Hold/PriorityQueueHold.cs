namespace Benchmarks.Hold;

/// <summary>The hold model on a <see cref="PriorityQueue{TElement, TPriority}"/>, which leaves equal times in any order.</summary>
internal sealed class PriorityQueueHold(int seed, Delays delays, int left)
{
    private readonly PriorityQueue<int, double> futureEvents = new();
    private readonly PlainRandom random = new(seed);
    private double clock;
    private long sum;

    public static HoldResult Simulate(int seed, int pending, Delays delays, int holds = GeneratedHold.Holds) => new PriorityQueueHold(seed, delays, holds).Run(pending);

    private HoldResult Run(int pending)
    {
        for (int i = 0; i < pending; i++)
        {
            futureEvents.Enqueue(i, NextDelay());
        }

        while (left > 0 && futureEvents.TryDequeue(out int item, out clock))
        {
            sum += item;
            left--;
            futureEvents.Enqueue(item, clock + NextDelay());
        }

        return new HoldResult(clock, sum);
    }

    private double NextDelay() => delays switch
    {
        Delays.Exponential => random.Exp(1),
        Delays.Bimodal => (0.1 * random.NextDouble()) + (random.NextDouble() < 0.1 ? 100 : 0),
        Delays.HeavyTailed => Math.Pow(1 - random.NextDouble(), -1 / 1.1),
        Delays.AllEqual => 1,
        _ => random.Exp((left & GeneratedHold.HoldsPerScale) == 0 ? 1 : 0.0001),
    };
}
