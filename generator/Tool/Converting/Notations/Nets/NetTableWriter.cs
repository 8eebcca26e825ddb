using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Nets.Tabular;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Writes a net as a table of transitions.</summary>
internal static class NetTableWriter
{
    public static PlainTable[] Write(PetriNet net)
    {
        HashSet<string> linked = [.. net.Transitions.SelectMany(transition => transition.Arcs).Select(arc => arc.Place)];
        Dictionary<string, string> variables = NetNames.OfPlaces(net);
        IEnumerable<string> marking = net.Places.Where(place => place.Tokens.Text != "0" || !linked.Contains(place.Name))
            .Select(place => $"{(linked.Contains(place.Name) ? Bags.Spell(place.Name) : variables[place.Name])} = {place.Tokens.Text}");
        IEnumerable<string> footer = net.Values.Select(value => value.Text).Concat(marking).Concat(net.Enabled is null ? [] : [$"Enabled = {{{net.Enabled.Text}}}"]);
        string[][] rows =
        [
            ["Transition", "Inputs", "Outputs", "Inhibitors", "Tests", "Time", "Priority", "Weight", "Influenced"],
            .. net.Transitions.Select(RowOf),
            ["Initial Marking", string.Join("; ", footer)],
            .. net.Statistics is null ? [] : new[] { new[] { "Statistics", net.Statistics.Text } },
        ];

        // A place that no arc names exists only as a variable.
        string[][] roles = [.. net.Places.Where(place => place.Role != NetPlace.Averaged || !linked.Contains(place.Name))
            .Select(place => new[] { variables[place.Name], place.Role, linked.Contains(place.Name) || variables[place.Name] == place.Name ? "" : place.Name })];
        return
        [
            PlainTable.Of(TableKind.Net, rows, required: ["Inputs", "Outputs", "Inhibitors", "Time", net.Enabled is null ? "" : "Influenced"]),
            .. roles.Length == 0 ? [] : new[] { PlainTable.Of(TableKind.Variables, [["Variable", "Role", "Reported As"], .. roles], required: []) },
        ];
    }

    private static string[] RowOf(NetTransition transition) =>
    [
        transition.Name,
        .. new[] { transition.Inputs, transition.Outputs, transition.Inhibitors, transition.Tests }.Select(Bags.Write),
        .. new[] { transition.Time, transition.Priority, transition.Weight, transition.Influenced }.Select(cell => cell?.Text ?? ""),
    ];
}
