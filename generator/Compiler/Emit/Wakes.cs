using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>The statements that put activities on the agenda of the next scan, and have the conditions of flows tested again.</summary>
internal static class Wakes
{
    public static IEnumerable<string> After(Emission emission, Routine routine) => Suspect(emission, routine.Effects.Writes.Contains).Concat(
        emission.Plan.Scan is { } scan ? [.. Mark(emission.Names, [.. scan.WokenBy(routine)]), .. emission.InPart ? [emission.Names.Layer + ".Wake();"] : Array.Empty<string>()] : []);

    /// <summary>For a part in which anything may change.</summary>
    public static IEnumerable<string> All(Emission emission) => Suspect(emission, _ => true).Concat(
        emission.Plan.Scan is { } scan ? [.. scan.Rule == ScanRule.CandidateList ? [] : Mark(emission.Names, scan.Places), emission.Names.Layer + ".Wake();"] : []);

    public static IEnumerable<string> Mark(Names names, IReadOnlyList<ScanPlace> places) =>
        places.Where(place => place.IsFamily).Select(place => $"{names.Counts(place.First.Name)}.MarkAll();").Concat(places.GroupBy(place => place.Number / 64).Select(word => MarkWord(names, [.. word])));

    /// <param name="indices">The element's indices.</param>
    /// <param name="direction">Holds the way in which it is about to move.</param>
    public static IEnumerable<string> OfElement(Emission emission, string array, string[] indices, string direction) => (emission.Plan.Scan?.WatchersOfElements(array) ?? []).Select(watcher =>
    {
        string[] member = [.. watcher.Place.First.Begin.Signature.Parameters.Select((_, parameter) => watcher.Watch.Indices.FirstOrDefault(term => term.Parameter == parameter) is { } term
            ? indices[term.Axis] + (term.Offset == 0 ? "" : $" {(term.Offset > 0 ? '-' : '+')} {Literals.Of(Math.Abs(term.Offset))}")
            : $"{Names.Runtime}Family.Any")];
        string mark = $"{emission.Names.Counts(watcher.Place.First.Name)}.Mark({(member.Length == 1 ? member[0] : $"[{string.Join(", ", member)}]")})";
        return $"if (({direction} & {Literals.Of((int)watcher.Watch.Direction)}) != 0 && {mark}) {MarkWord(emission.Names, [watcher.Place])}";
    });

    private static IEnumerable<string> Suspect(Emission emission, Func<string, bool> mayChange) => (emission.Graph.Composition?.Flows?.Conditions ?? default)
        .Where(condition => !condition.IsPolled && condition.Compared.Select(variable => variable.Name).Concat(condition.Others).Any(mayChange))
        .Select(condition => $"{condition.Field}.Suspect(isSure: {Literals.Of(condition.Others.Any(mayChange))});");

    private static string MarkWord(Names names, ScanPlace[] places) => FormattableString.Invariant(
        $"{names.Agenda}.Mark({places[0].Number / 64}, 0x{places.Aggregate(0UL, (bits, place) => bits | (1UL << place.Number)):X}); // {string.Join(", ", places.Select(place => place.First.Name))}");
}
