namespace Compiled.Simulation.Tests;

/// <summary>Flows and events that are all due at time 5. Only an event can have a priority, so D and F are events.</summary>
[Model]
public partial class SimultaneousFlows
{
    public List<string> Log { get; } = [];

    [Start, Schedule(nameof(Note), After = "5", With = "'D'", Priority = 1)]
    void Begin() { }

    [Event]
    void Note(char name) => Log.Add($"{name} {Now}");

    [Source(With = "'A'"), Source(With = "'B'"), Source(With = "'C'")]
    async Flow Sleeper(char name)
    {
        await Delay(5);
        Log.Add($"{name} {Now}");
        if (name == 'A')
        {
            Start(Follower('E'));
            ScheduleNote(0, 'F', priority: -1);
        }
        else if (name == 'B')
        {
            Start(Follower('G'));
        }
    }

    async Flow Follower(char name) => Log.Add($"{name} {Now}");
}
