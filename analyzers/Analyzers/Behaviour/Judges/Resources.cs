using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports a resource or a count of work that the condition of a start tests, but that only ever changes in one direction.</summary>
internal sealed class Resources : IJudge
{
    private readonly Layout layout;
    private readonly Verdicts verdicts;
    private readonly ILookup<int, (int Variable, EdgeCode Test)> untakenBy;
    private readonly ILookup<int, (int Variable, EdgeCode Test)> keptBy;

    public Resources(ModelCode code, Usage usage, Layout layout, Verdicts verdicts)
    {
        (this.layout, this.verdicts) = (layout, verdicts);
        untakenBy = ImmediateEdges(code).Where(_ => usage.IsFullyVisible).SelectMany(into => into
            .SelectMany(edge => edge.Condition?.Descendants() ?? [], (edge, test) => (Variable: AvailabilityIn(test), Test: edge))
            .Where(use => use.Variable >= 0 && usage.ChangesOf(use.Variable) == Change.Raises && usage.HasKnownDirections(use.Variable)
                && into.Any(edge => edge != use.Test && edge.Origin.Number >= 0 && edge.Origin.Number != into.Key && usage.ChangesBy[edge.Origin.Number].ContainsKey(use.Variable))))
            .ToLookup(use => use.Test.Action.Index);

        // An event that serves waiting work, and is the only one to change something that its condition tests.
        ILookup<int, int> changers = code.Events.SelectMany(routine => usage.ChangesBy[routine.Number].Keys, (routine, variable) => (routine, variable)).ToLookup(pair => pair.variable, pair => pair.routine.Number);
        keptBy = ImmediateEdges(code).Where(into => usage.IsFullyVisible && usage.ChangesBy[into.Key].Any(change => change.Value == Change.Lowers && (usage.ChangesOf(change.Key) & Change.Raises) != 0))
            .SelectMany(into => into.Where(edge => edge.Origin.Number >= 0).SelectMany(edge => edge.Condition is null ? [] : Usage.ReadsOf(edge.Condition), (edge, variable) => (Variable: variable, Test: edge))
                .Where(use => changers[use.Variable].All(changer => changer == into.Key) && IsTakenBy(code.Events[into.Key], use.Variable, usage, code)))
            .ToLookup(use => use.Test.Action.Index);
    }

    /// <summary>The zero-delay edges, by destination.</summary>
    public static ILookup<int, EdgeCode> ImmediateEdges(ModelCode code) =>
        code.Routines.SelectMany(routine => routine.Edges).Where(edge => edge.Edge.IsImmediate).ToLookup(edge => edge.Action.Index);

    public void See(State state, bool isNew)
    {
        foreach ((int variable, EdgeCode test) in keptBy[state.Routine.Number].Where(use => state.Fired!.Source.Edge == use.Test && !untakenBy[state.Routine.Number].Any(other => other.Variable == use.Variable)))
        {
            verdicts.Object(CheckRules.NeverReturned, variable, state, sequence => new Finding(
                CheckRules.NeverReturned, Verdicts.PlaceOf(test), $"{state.Routine.Label} takes {layout.NameOf(variable)}, and nothing returns it: {sequence}."));
        }

        foreach ((int variable, EdgeCode test) in untakenBy[state.Routine.Number].Where(use => state.Fired!.Source.Edge == use.Test))
        {
            string name = layout.NameOf(variable);
            verdicts.Object(CheckRules.NeverTaken, variable, state, sequence => new Finding(CheckRules.NeverTaken, Verdicts.PlaceOf(test),
                $"{name} is only ever increased, so once this condition has found it available it always will. {state.Routine.Label} runs without taking from it: {sequence}."));
        }
    }

    // A flag that is only set, or an average that only rises. A plain count may be a limit on the number of jobs.
    private static bool IsTakenBy(RoutineCode routine, int variable, Usage usage, ModelCode code) => usage.ChangesOf(variable) switch
    {
        Change.Raises => code.Globals[variable].IsAveraged && usage.HasKnownDirections(variable),
        Change.Sets => code.Globals[variable].IsFlag && routine.Procedure.Body.Descendants().FindAll(node => Usage.ChangeIn(node)?.Variable == variable) is [{ Parts: [_, { Op: Op.Constant }] }],
        _ => false,
    };

    // The variable in "x > 0", "x >= n" or "x != 0".
    private static int AvailabilityIn(Node test) => test switch
    {
        { Op: Op.Less or Op.LessOrEqual, Parts: [{ Op: Op.Constant, Number: 0 or 1 }, var subject] } => subject.Root,
        { Op: Op.LessOrEqual, Parts: [{ Op: Op.Constant or Op.Global }, var subject] } => subject.Root,
        { Op: Op.Not, Parts: [{ Op: Op.Equal, Parts: [var subject, { Op: Op.Constant, Number: 0 }] }] } => subject.Root,
        _ => -1,
    };
}
