namespace Compiled.Simulation.Tests;

/// <summary>Five entities wait in a hold. Another searches it, removes one and picks up two.</summary>
[Model(Until = 2)]
public partial class SearchedHold
{
    readonly Hold<int> queue = new(), group = new();

    public int[] Found { get; private set; }

    public int[] InQueue { get; private set; }

    public int[] InGroup { get; private set; }

    public List<int> LetGo { get; } = [];

    [Source(With = "4"), Source(With = "9"), Source(With = "2"), Source(With = "9"), Source(With = "7")]
    async Flow Member(int x) => LetGo.Add(await queue.Wait(x));

    [Start, Schedule(nameof(Search), After = "1")]
    void Begin() { }

    [Event]
    void Search()
    {
        Found = [queue.FindIndex(x => x > 5), queue.FindLastIndex(x => x > 5), queue.FindIndex(x => x > 9), queue.IndexOfMin(x => x)];
        queue.Remove(2);
        group.PickUp(queue, count: 2, index: 1);
        InQueue = [.. queue];
        InGroup = [.. group];
    }
}
