namespace Compiled.Simulation.Tests.Movement;

/// <summary>Plays a test's flows on one fleet or conveyor.</summary>
[Model]
internal sealed partial class Stage
{
    public Fleet Trucks { get; set; }

    public Conveyor Belt { get; set; }

    public Action Prepare { get; set; }

    public Func<Flow>[] Scripts { get; set; } = [];

    public static RunResult Play(Fleet fleet, params Func<Flow>[] scripts) => new Stage { Trucks = fleet, Scripts = scripts }.Run();

    public static RunResult Play(Conveyor conveyor, params Func<Flow>[] scripts) => new Stage { Belt = conveyor, Scripts = scripts }.Run();

    public static void Fails(string message, Func<object> run) => Assert.Contains(message, Assert.ThrowsAny<Exception>(run).Message, StringComparison.Ordinal);

    [Start]
    private void Begin() => Prepare?.Invoke();

    [Source]
    private async Flow Director()
    {
        foreach (Func<Flow> script in Scripts)
        {
            Start(script(), kind: "Actor");
        }

        await Delay(0);
    }
}
