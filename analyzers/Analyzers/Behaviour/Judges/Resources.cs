using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports a count that announces work or a free server, and that the event which it starts does not use up.</summary>
internal sealed class Resources : IJudge
{
    private readonly Layout layout;
    private readonly Verdicts verdicts;
    private readonly ILookup<int, (int Variable, EdgeCode Test)> untakenBy;

    public Resources(ModelCode code, Usage usage, Layout layout, Verdicts verdicts)
    {
        (this.layout, this.verdicts) = (layout, verdicts);
        untakenBy = ImmediateEdges(code).Where(_ => usage.IsFullyVisible).SelectMany(into => into
            .SelectMany(edge => edge.Condition?.Descendants() ?? [], (edge, test) => (Variable: AvailabilityIn(test), Test: edge))
            .Where(use => use.Variable >= 0 && usage.ChangesOf(use.Variable) == Change.Raises
                && into.Any(edge => edge != use.Test && edge.Origin.Number >= 0 && edge.Origin.Number != into.Key && usage.ChangesBy[edge.Origin.Number].ContainsKey(use.Variable))))
            .ToLookup(use => use.Test.Action.Index);
    }

    /// <summary>The zero-delay edges, by destination.</summary>
    public static ILookup<int, EdgeCode> ImmediateEdges(ModelCode code) =>
        code.Routines.SelectMany(routine => routine.Edges).Where(edge => edge.Edge.IsImmediate).ToLookup(edge => edge.Action.Index);

    public void See(State state, bool isNew)
    {
        foreach ((int variable, EdgeCode test) in untakenBy[state.Routine.Number].Where(use => state.Fired!.Source.Edge == use.Test))
        {
            string name = layout.NameOf(variable);
            verdicts.Object(CheckRules.NeverTaken, variable, state, sequence => new Finding(CheckRules.NeverTaken, Verdicts.PlaceOf(test),
                $"{name} is only ever increased, so once this condition has found it available it always will. {state.Routine.Label} runs without taking from it: {sequence}."));
        }
    }

    // The variable in "x > 0", "x >= 1" or "x != 0".
    private static int AvailabilityIn(Node test) => test switch
    {
        { Op: Op.Less or Op.LessOrEqual, Parts: [{ Op: Op.Constant, Number: 0 or 1 }, var subject] } => subject.Root,
        { Op: Op.Not, Parts: [{ Op: Op.Equal, Parts: [var subject, { Op: Op.Constant, Number: 0 }] }] } => subject.Root,
        _ => -1,
    };
}
