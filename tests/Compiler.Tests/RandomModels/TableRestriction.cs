using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Cuts a random model down to what a table can express: no calls that schedule, named streams, enums or properties.</summary>
internal static class TableRestriction
{
    private const int CrowdSize = 20;

    public static ModelDescription Apply(ModelDescription model)
    {
        Statement[] stop = model.StopWhen is null ? [] : [new When(model.StopWhen, new StopCall())];
        return model with
        {
            Variables = [.. model.Variables.Where(variable => variable.Kind != VariableKind.Computed)
                .Select(variable => variable.Kind is VariableKind.Flag or VariableKind.Phase ? variable with { Kind = VariableKind.Whole } : variable)],
            Start = Apply(model.Start, []) with { Name = "Initialize" },
            Events = [.. model.Events.Select(routine => Apply(routine, stop))],
            Finish = model.Finish is null ? null : model.Finish with { Name = "Statistics" },
            StopWhen = null,
            CountersKeepValue = true,
        };
    }

    // The initial row's assignments are no observations, so a tally is left to the events.
    private static Routine Apply(Routine routine, Statement[] stop) => routine with
    {
        Body = [.. routine.Body.Where(statement => Core(statement) switch
        {
            Assign or Increase or Enqueue or StopCall => true,
            Observe or Dequeue => routine.Name != "Begin",
            _ => false,
        }), .. stop],
        Edges = [.. routine.Body.SelectMany(EdgesFor), .. routine.Edges.Select(edge => edge is ScheduleEdge schedule ? schedule with { Stream = null } : edge)],
    };

    private static Statement Core(Statement statement) => statement is When guarded ? Core(guarded.Then) : statement;

    private static IEnumerable<Edge> EdgesFor(Statement statement) => statement switch
    {
        When { Then: ScheduleCall call } guarded => [new ScheduleEdge(call.Target, guarded.Condition, call.Delay, call.Arguments, call.Priority)],
        When { Then: CancelCall call } guarded => [new CancelEdge(call.Target, guarded.Condition, call.Arguments)],
        Repeat { Body: ScheduleCall call } => Enumerable.Range(0, CrowdSize).Select(i =>
            new ScheduleEdge(call.Target, null, new Constant(i % 4), [.. call.Arguments.Select(_ => new Constant(i % 2))], call.Priority)),
        _ => [],
    };
}
