using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Checks;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Behaviour;

/// <summary>Says what the searches of a model have established, and how surely.</summary>
/// <param name="exact">The search whose objections are warnings.</param>
/// <param name="complete">One that has visited every state, if any has.</param>
internal sealed class Conclusions(ModelCode code, Usage usage, Exploration exact, Exploration? complete)
{
    private const int MostNames = 8;

    private IEnumerable<int> Counts => exact.Machine.Layout!.Counts.Select(exact.Machine.Layout.OwnerOf).Distinct().Where(variable => usage.IsCount(variable, byOne: true));

    public HashSet<int> NeverNegative => [.. Counts.Where(variable => IsProved(CheckRules.NegativeCount, variable))];

    public IEnumerable<Conclusion> All()
    {
        string barring = complete?.Explorer.HasContinuousDelays == true ? "proved, barring rounding ties" : "proved";
        string extent = FormattableString.Invariant($"no fault in {exact.Explorer.States:N0} states");
        IEnumerable<Conclusion> claims = Claims().Where(claim => !exact.Verdicts.Suspects(claim.Rule, claim.Subject))
            .GroupBy(claim => (claim.Text, IsProved: claim.IsSettled && IsProved(claim.Rule, claim.Subject)), claim => claim.Name)
            .Select(same => new Conclusion(
                same.Key.IsProved ? Certainty.Proved : Certainty.Explored,
                $"{same.Key.Text.Replace("*", string.Join(", ", same.Take(MostNames)) + (same.Count() > MostNames ? " and others" : ""))}: {(same.Key.IsProved ? barring : extent)}."));
        return (exact.Explorer.States > 0 ? claims : [])
            .Concat(code.Activities.Count > 0 && exact.Beginnings.Begun.Count == code.Activities.Count ? [new Conclusion(Certainty.Proved, "Every activity can begin.")] : [])
            .Concat(exact.Explorer.Lost.Where(_ => complete is null).Take(MostNames).Select(node => new Conclusion(Certainty.NotUnderstood, $"{Describe(node)} Nothing is said about the runs that get here.", code.PlaceOf(node))))
            .Concat(exact.Verdicts is { SuspectsAny: true, Findings: [] }
                ? [new Conclusion(Certainty.NotUnderstood, "In exact arithmetic some events would fall at the same time and cause a fault. Whether they do in a run depends on rounding.", code.Start.Place)]
                : [])
            .Concat(exact.Machine.UndecidedInvariants.OrderBy(number => number).Select(number => code.Invariants[number])
                .Select(invariant => new Conclusion(Certainty.NotUnderstood, $"The invariant '{invariant.Label}' depends on values that are not followed. Test it with --check.", invariant.Place)));
    }

    private static string Describe(Node lost) => lost.Op switch
    {
        Op.Choose or Op.Loop => "This condition depends on values that are not followed.",
        Op.Schedule => "This delay depends on values that are not followed.",
        _ => "This code cannot be followed.",
    };

    // After a fault a run is not followed further, so a model with one has no proofs.
    private bool IsProved(DiagnosticDescriptor rule, object? subject) => complete is { Verdicts: var verdicts } && !exact.Verdicts.SuspectsAny && !verdicts.Suspects(rule, subject);

    private IEnumerable<(DiagnosticDescriptor Rule, object? Subject, string Text, string Name, bool IsSettled)> Claims() =>
    [
        .. Counts.Select(variable => (CheckRules.NegativeCount, (object?)variable, "No count goes below zero (*)", code.Globals[variable].Label, true)),
        .. code.Invariants.Select((invariant, number) => (CheckRules.BrokenInvariant, (object?)number, "The invariants hold (*)", invariant.Label, complete?.Machine.UndecidedInvariants.Contains(number) == false))
            .Where((_, number) => !exact.Machine.UndecidedInvariants.Contains(number)),
        .. exact.Idle.Watched.Select(name => (CheckRules.IdleServer, (object?)null, "No work waits while it could start (*)", name, true)),
        .. exact.Unlisted.Watched.Select(activity =>
            (CheckRules.Unlisted, (object?)null, "No activity that can begin is left unlisted (*)", activity.Label, activity.Parameters == 0 && complete?.Unlisted.GaveUp == false)),
        .. exact.Deadlocks.SawEnd ? [] : new[] { (CheckRules.Deadlock, (object?)null, "The events never run out", "", complete?.Deadlocks.SawEnd == false) },
        (CheckRules.ZeroTimeLoop, null, "No events repeat for ever in no time", "", complete?.Loops.FoundNoCycle == true),
        .. exact.Ties.EndsMatter ? []
            : new[] { (CheckRules.TieMatters, (object?)null, "No count depends on the order of different events at one time", "", complete?.Ties is { GaveUp: false, EndsMatter: false }) },
    ];
}
