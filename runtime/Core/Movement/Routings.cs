using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Sheets;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The steps of each type of job. Names ignore case.</summary>
public sealed class Routings
{
    private static readonly ConditionalWeakTable<MovementTables[], Routings> Loaded = [];

    private readonly Dictionary<string, ImmutableArray<RoutingStep>> steps = new(StringComparer.OrdinalIgnoreCase);
    private readonly double[] shares;

    /// <summary>Makes routings, each with its type's share of the jobs.</summary>
    public Routings(params (string Type, double Share, RoutingStep[] Steps)[] routings)
    {
        (Types, shares) = ([.. routings.Select(routing => routing.Type)], [.. routings.Select(routing => routing.Share)]);
        foreach ((string type, _, RoutingStep[] own) in routings)
        {
            _ = steps.TryAdd(type, [.. own]) ? 0 : throw Cells.Fault($"The type '{type}' has two routings.");
        }
    }

    /// <summary>In the order given.</summary>
    public ImmutableArray<string> Types { get; }

    /// <summary>A type's steps. It is a fault if there is no such type.</summary>
    public ImmutableArray<RoutingStep> this[string type] =>
        steps.TryGetValue(type, out ImmutableArray<RoutingStep> found) ? found : throw Cells.Fault($"There is no routing for '{type}'.{Spelling.Suggest(type, Types)}");

    /// <inheritdoc cref="Distances.Load" path="/summary"/>
    public static Routings Load(string path) => Loaded.GetValue(MovementFiles.Load(path), sheets => Of([.. sheets.SelectMany(sheet => sheet.Routings)], path));

    /// <summary>Draws a type by the shares.</summary>
    public string DrawType() => Types[RunContext.Required.StreamsOfPart.Named("Routings.Type").Discrete(shares)];

    /// <summary>Checks that a layout has every station, and a distance from each step to the next. Gives these routings back.</summary>
    /// <param name="layout">The stations.</param>
    /// <param name="from">The station at which every job begins, if that is no step.</param>
    /// <param name="to">The one at which it ends.</param>
    public Routings On(Distances layout, string? from = null, string? to = null)
    {
        foreach (string type in Types)
        {
            string[] way = [.. steps[type].Select(step => step.Station).Prepend(from).Append(to).OfType<string>()];
            try
            {
                _ = way.Select((station, i) => layout[way[Math.Max(0, i - 1)], station]).Sum();
            }
            catch (SiteException fault)
            {
                throw Cells.Fault($"The routing of '{type}' does not fit the layout. {fault.Message}");
            }
        }

        return this;
    }

    private static Routings Of(RoutingRow[] rows, string path) => rows.Length == 0 ? throw Cells.Fault($"{path} has no routings. They need the columns Type, Station and Time.") : new(
    [
        .. rows.GroupBy(row => row.Type, StringComparer.OrdinalIgnoreCase).Select(type => (
            type.Key,
            type.Max(row => row.Share) ?? (rows.Any(row => row.Share is not null) ? throw Cells.Fault($"{path}: '{type.Key}' has no share, although other types have.") : 1),
            type.Select((row, i) => new RoutingStep(row, Invariant($"Routings.{type.Key}.{i}."))).ToArray())),
    ]);
}
