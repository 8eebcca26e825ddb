using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Reports a variable that carries a value from an activity's beginning to its end, and gets another in between.</summary>
internal sealed class OverwriteJudge : IJudge
{
    private readonly ModelCode code;
    private readonly Layout layout;
    private readonly Verdicts verdicts;
    private readonly ILookup<RoutineCode, Node> assignments;
    private readonly ILookup<int, ActivityCode> carriers;

    public OverwriteJudge(ModelCode code, Usage usage, Layout layout, Verdicts verdicts)
    {
        (this.code, this.layout, this.verdicts) = (code, layout, verdicts);
        assignments = code.Events.Where(_ => code.Activities.Count > 0).SelectMany(routine => routine.Procedure.Body.Descendants().Where(IsOwnValue), (routine, node) => (routine, node))
            .ToLookup(pair => pair.routine, pair => pair.node);
        carriers = code.Activities.SelectMany(activity => assignments[activity.Begin].Select(node => node.Parts[0].Root).Distinct(), (activity, variable) => (activity, variable))
            .Where(use => Usage.ReadsOf(use.activity.End.Procedure.Body).Contains(use.variable) && !usage.ChangesBy[use.activity.End.Number].ContainsKey(use.variable))
            .ToLookup(use => use.variable, use => use.activity);
    }

    public void See(State state, bool isNew)
    {
        foreach (Node assignment in assignments[state.Routine].Where(_ => !state.IsEnd))
        {
            int variable = assignment.Parts[0].Root;
            foreach (Appointment victim in state.Pending.Where(entry => !entry.IsBeginning && carriers[variable].Contains(entry.Source.Activity) && !state.Outcome.Scheduled.Contains(entry)))
            {
                if (verdicts.Wants(CheckRules.Overwritten, variable) && state.Path().Find(step => step.Outcome.Scheduled.Contains(victim)) is { } origin
                    && origin.Outcome.Touched.Intersect(state.Outcome.Touched).Where(place => layout.OwnerOf(place) == variable).ToList() is [int place, ..])
                {
                    verdicts.Object(CheckRules.Overwritten, variable, state, sequence => new Finding(CheckRules.Overwritten, code.PlaceOf(assignment),
                        $"{Verdicts.NameOf(state)} can overwrite {layout.NameOf(place)} while an earlier {Verdicts.NameOf(origin)} is in progress: {sequence}. Then {victim.Source.Activity!.End.Label} reads the wrong value. "
                        + (code.PlaceOf(assignment).Cell is null ? "Return the value from the activity, so that each instance keeps its own." : "Set it at the end instead, or make it a parameter of the activity.")));
                }
            }
        }
    }

    // A draw, an entity, an argument or the time of beginning, rather than a total or a setting that all instances share.
    private static bool IsOwnValue(Node node) => node is { Op: Op.Assign, Parts: [{ Root: >= 0 } target, var value] } && !Usage.ReadsOf(value).Contains(target.Root)
        && (value.Op is Op.Clock or Op.Local || value.Descendants().Exists(part => part.Op is Op.Draw or Op.Dequeue));
}
