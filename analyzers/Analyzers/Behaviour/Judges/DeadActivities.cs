using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Analyzers.Structure;
using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Activities that can never begin. Of several that hang together, only the one that would feed the others is reported.</summary>
internal static class DeadActivities
{
    /// <param name="neverTrue">Those whose conditions the bounds of their variables rule out, with the reason.</param>
    /// <param name="complete">A search that has visited every state, if any has.</param>
    public static IEnumerable<Finding> Find(ModelCode code, Usage usage, IReadOnlyDictionary<ActivityCode, string> neverTrue, Exploration? complete)
    {
        HashSet<int> listed = [.. code.Routines.SelectMany(routine => routine.Procedure.Body.Descendants()).Where(node => node.Op == Op.List).Select(node => node.Index)];
        bool isListFollowed = code.Scan == ScanRule.CandidateList && !code.Routines.Any(routine => routine.Procedure.Body.Descendants().Exists(node => node.Op == Op.Lost));

        // A parameter that the model tests may turn a part of it off on purpose. A deadlock says more, with its sequence.
        bool trustsSearch = complete?.Verdicts.Suspects(CheckRules.NegativeCount) == false && !complete.Verdicts.Findings.Exists(finding => finding.Rule == CheckRules.Deadlock)
            && !Enumerable.Range(0, code.Globals.Count).Any(variable => code.Globals[variable].IsInput && !usage.Changing.Contains(variable) && usage.IsTested(variable));
        string? Cause(ActivityCode activity) =>
            isListFollowed && !listed.Contains(activity.Begin.Number) ? "nothing lists it as a candidate"
            : neverTrue.TryGetValue(activity, out string? because) ? $"'{activity.ConditionText}' is never true{because}"
            : trustsSearch && complete!.Beginnings.NeverReady.Contains(activity) && complete.Machine.Members.Exists(member => member.Activity == activity)
                ? $"'{activity.ConditionText}' is false in every state that the model can reach"
            : null;

        Dictionary<ActivityCode, string> dead = code.Activities.Select(activity => (activity, cause: Cause(activity))).Where(pair => pair.cause is not null).ToDictionary(pair => pair.activity, pair => pair.cause!);
        ILookup<int, ActivityCode> readers = dead.Keys.SelectMany(activity => activity.Reads, (activity, variable) => (activity, variable)).ToLookup(use => use.variable, use => use.activity);
        IEnumerable<ActivityCode> Fed(ActivityCode activity) => usage.ChangesBy[activity.End.Number].Keys.SelectMany(variable => readers[variable]);
        HashSet<ActivityCode> explained = [];
        foreach (List<ActivityCode> component in Components.Of(code.Activities.Where(dead.ContainsKey), Fed))
        {
            if (!component.Exists(explained.Contains))
            {
                ActivityCode head = component.OrderBy(activity => activity.Begin.Number).First();
                yield return new Finding(CheckRules.NeverBegins, head.Place, $"{head.Label} can never begin: {dead[head]}.");
            }

            explained.UnionWith(component.SelectMany(Fed));
        }
    }
}
