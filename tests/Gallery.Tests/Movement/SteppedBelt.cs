namespace Compiled.Simulation.Tests.Movement;

/// <summary>The documented rules of a conveyor, applied to every item in every step.</summary>
internal sealed class SteppedBelt
{
    private readonly BeltScenario scenario;
    private readonly List<Item> waiting = [];
    private readonly List<Item> riding = [];
    private int step;

    public SteppedBelt(BeltScenario scenario)
    {
        this.scenario = scenario;
        Item[] items = [.. scenario.Jobs.Select(job => new Item(job))];
        Reached = [.. items.Select(item => item.Reached)];
        for (int last = scenario.Jobs.Max(job => job.Comes); step <= last || waiting.Count + riding.Count > 0;)
        {
            Array.ForEach(items, Act);
            Move();
        }
    }

    /// <summary>For each job, the steps at which it got on and reached each station of its way.</summary>
    public List<int>[] Reached { get; }

    public List<(int Step, double[] Positions)> Probes { get; } = [];

    private void Act(Item item)
    {
        if (item.Job.Comes == step)
        {
            waiting.Add(item);
        }
        else if (item.Job.Cancelled == step)
        {
            item.IsAbandoned = true;
            _ = waiting.Remove(item) || (item.Stands && riding.Remove(item));
        }
        else if (item.Stands && item.Leaves == step)
        {
            item.Stands = false;
            _ = item.Reached.Count == item.Job.Way.Length && riding.Remove(item);
        }
        else
        {
            return;
        }

        Admit();
    }

    private void Move()
    {
        bool isStill = scenario.Phases.Last(phase => phase.Begins <= step).IsStopped || (!scenario.Accumulates && riding.Exists(item => item.Stands));
        List<Item> held = riding.FindAll(item => isStill || item.Stands);
        for (int i = 0; i < held.Count; i++)
        {
            held.AddRange(riding.FindAll(item => Wrapped(held[i].Front - held[i].Job.Length) == item.Front && !held.Contains(item)));
        }

        List<Item> moving = riding.FindAll(item => !held.Contains(item));
        if (BeltScenario.IsProbed(step))
        {
            Probes.Add((step, [.. riding.Select(item => item.Front + (moving.Contains(item) ? 0.5 : 0)).OrderDescending()]));
        }

        step++;
        foreach (Item item in moving)
        {
            item.Front = Wrapped(item.Front + 1);
            if (item.Front == NextStop(item) && !(item.IsAbandoned && riding.Remove(item)))
            {
                Stand(item);
            }
        }

        if (moving.Count > 0)
        {
            Admit();
        }
    }

    private void Admit()
    {
        while (waiting.OrderBy(item => item.Job.Priority).DistinctBy(NextStop).FirstOrDefault(Fits) is { } item)
        {
            waiting.Remove(item);
            item.Front = NextStop(item);
            riding.Add(item);
            Stand(item);
        }
    }

    private bool Fits(Item item) => riding.Sum(other => other.Job.Length) + item.Job.Length <= scenario.Length
        && riding.TrueForAll(other => !Covers(other.Front, other.Job.Length, NextStop(item)) && !Covers(NextStop(item), item.Job.Length, other.Front));

    private bool Covers(int front, int length, int point) => Wrapped(front - point) is >= 0 and int back && back < length;

    private int Wrapped(int position) => scenario.IsLoop ? (position + scenario.Length) % scenario.Length : position;

    private int NextStop(Item item) => scenario.Stations[item.Job.Way[item.Reached.Count]];

    private void Stand(Item item)
    {
        (item.Stands, item.Leaves) = (true, step + item.Job.Dwells[item.Reached.Count]);
        item.Reached.Add(step);
    }

    private sealed class Item(BeltScenario.Job job)
    {
        public BeltScenario.Job Job => job;

        public List<int> Reached { get; } = [];

        public int Front { get; set; }

        public int Leaves { get; set; }

        public bool Stands { get; set; }

        public bool IsAbandoned { get; set; }
    }
}
