#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>The mistakes that show only across the rows of distance and routing tables.</summary>
internal static class LegRules
{
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    /// <summary>The first leg that contradicts an earlier one or itself, and why.</summary>
    public static (Leg Leg, string Message)? Contradiction(IEnumerable<Leg> legs)
    {
        var known = new Dictionary<string, double>(Names);
        foreach (Leg leg in legs)
        {
            string key = leg.From + "\n" + leg.To;
            if (Names.Equals(leg.From, leg.To) && leg.Length != 0)
            {
                return (leg, $"The distance from '{leg.From}' to itself must be 0 or empty.");
            }

            if (known.TryGetValue(key, out double earlier) && earlier != leg.Length)
            {
                return (leg, FormattableString.Invariant($"The distance from '{leg.From}' to '{leg.To}' is given twice: as {earlier} and as {leg.Length}."));
            }

            known[key] = leg.Length;
        }

        return null;
    }

    public static string Unknown(string station, IEnumerable<string> stations) => $"There is no station '{station}'.{Spelling.Suggest(station, stations)}";

    /// <summary>The first step at a station that the distances do not have, and why.</summary>
    public static (RoutingRow Step, string Message)? UnknownStation(IEnumerable<RoutingRow> steps, IEnumerable<Leg> legs)
    {
        var stations = new HashSet<string>(legs.SelectMany(leg => new[] { leg.From, leg.To }), Names);
        return stations.Count > 0 && steps.FirstOrDefault(step => !stations.Contains(step.Station)) is { } lost ? (lost, Unknown(lost.Station, stations)) : null;
    }
}
