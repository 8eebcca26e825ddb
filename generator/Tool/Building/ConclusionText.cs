using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Tool.Building;

/// <summary>Writes how far the checks got with a model.</summary>
internal static class ConclusionText
{
    public static IEnumerable<string> LinesOf(CheckedModel model)
    {
        if (model.Report.Conclusions.Count > 0)
        {
            yield return model.Graph.Surface.Type.FullName;
        }

        foreach (IGrouping<Certainty, Conclusion> group in model.Report.Conclusions.GroupBy(conclusion => conclusion.Certainty).OrderBy(group => group.Key))
        {
            yield return group.Key switch { Certainty.Proved => "  Proved:", Certainty.Explored => "  Explored only to the budget:", _ => "  Not understood:" };
            foreach (Conclusion conclusion in group)
            {
                yield return $"    {conclusion.Text}{(conclusion.Place is { } place ? $" ({place with { Path = Path.GetFileName(place.Path) }})" : "")}";
            }
        }
    }
}
