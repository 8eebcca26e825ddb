namespace Compiled.Simulation.Tests.Flows;

/// <summary>Runs the flows that a test gives it, and keeps what they note.</summary>
[Model(Until = 100)]
public partial class Stage
{
    readonly List<string> notes = [];

    public Func<Stage, Flow> Play { get; set; }

    public Resource A { get; } = new() { Name = "A", MaxCapacity = 9 };

    public Resource B { get; } = new() { Name = "B", MaxCapacity = 9 };

    /// <summary>The notes, each with its time, as <c>served 3, left 5</c>.</summary>
    public static string NotesOf(Func<Stage, Flow> play, RunOptions options = null)
    {
        Stage used = null;
        Replicate(stage => (used = stage).Play = play, options ?? new RunOptions());
        return string.Join(", ", used.notes);
    }

    public static RunResult ResultOf(Func<Stage, Flow> play, RunOptions options = null) => Replicate(stage => stage.Play = play, options ?? new RunOptions());

    public void Note(object what) => notes.Add(FormattableString.Invariant($"{what} {Now}"));

    public async Flow Job(string name, double at, Flow<Grant> request, double work)
    {
        await Delay(at);
        using Grant grant = await request;
        await Delay(grant.Granted ? work : 0);
        Note(grant.Granted ? name : name + " refused");
    }

    public static async Flow At(double time, Action action)
    {
        await Sim.Delay(time);
        action();
    }

    [Source]
    async Flow Lead() => await Play(this);
}
