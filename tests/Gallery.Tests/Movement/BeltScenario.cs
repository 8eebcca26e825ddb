namespace Compiled.Simulation.Tests.Movement;

/// <summary>A random conveyor and what happens to it, in whole steps. A running belt moves by one unit of length in a step.</summary>
internal sealed class BeltScenario
{
    public BeltScenario(int seed, bool accumulates, bool isLoop)
    {
        var random = new Random(seed);
        (Accumulates, IsLoop, Length) = (accumulates, isLoop, 50 * random.Next(8, 25));
        int[] places = [.. Enumerable.Range(0, (Length / 50) + (isLoop ? 0 : 1)).Select(k => 50 * k)];
        random.Shuffle(places);
        Stations = [.. places.Take(random.Next(isLoop ? 1 : 2, 7)).Order()];
        Jobs = [.. Enumerable.Range(0, 24).Select(_ => NewJob(random))];
        Phases = [new(0, 1, false), .. Enumerable.Range(1, 8).Select(k => new Phase((1000 * k) + random.Next(900), random.GetItems([0.5, 1, 4], 1)[0], k < 8 && random.Next(4) == 0))];
    }

    public bool Accumulates { get; }

    public bool IsLoop { get; }

    public int Length { get; }

    public int[] Stations { get; }

    public Job[] Jobs { get; }

    public Phase[] Phases { get; }

    /// <summary>Halfway through these steps the positions are compared.</summary>
    public static bool IsProbed(int step) => step % 97 == 0;

    private Job NewJob(Random random)
    {
        List<int> way = [random.Next(Stations.Length - (IsLoop ? 0 : 1))];
        do
        {
            way.Add(random.Next(IsLoop ? 0 : way[^1] + 1, Stations.Length));
        }
        while (random.Next(2) == 0 && (IsLoop || way[^1] < Stations.Length - 1));

        int comes = random.Next(1, 6000);
        return new Job(comes, random.GetItems([50, 50, 100, 130, 350], 1)[0], random.Next(2), [.. way], [.. way.Select(_ => random.Next(1, 500))], random.Next(4) == 0 ? comes + random.Next(1, 3000) : -1);
    }

    /// <summary>It dwells at each station of its way, the first included.</summary>
    public sealed record Job(int Comes, int Length, int Priority, int[] Way, int[] Dwells, int Cancelled);

    public sealed record Phase(int Begins, double Speed, bool IsStopped);
}
