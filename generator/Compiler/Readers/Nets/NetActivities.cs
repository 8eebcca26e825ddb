using System.Text;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Compiler.Readers.Nets;

/// <summary>Writes a net as the activity table that means the same. Each cell keeps the place of what it stands for.</summary>
internal sealed class NetActivities
{
    private readonly PetriNet net;
    private readonly Dictionary<string, string> variables;

    public NetActivities(PetriNet net)
    {
        // With nothing to use up, a transition would begin without end.
        this.net = net.WithLoopsOn(transition => transition.Inputs.Count == 0);
        variables = NetNames.OfPlaces(this.net);
    }

    public Sheet Activities()
    {
        (string Heading, bool IsNeeded, Func<NetTransition, Cell?> Of)[] all =
        [
            ("At-begin Condition", true, transition => new Cell(ConditionOf(transition), transition.At)),
            ("At-begin Action", true, transition => new Cell(Changes(transition.Inputs, '-'), transition.At)),
            ("BTO Time", true, transition => transition.Time),
            ("At-end Action", true, transition => new Cell(Changes(transition.Outputs, '+'), transition.At)),
            ("Influenced Activity", net.Enabled is not null, transition => transition.Influenced),
            ("Priority", false, transition => transition.Priority),
            ("Weight", false, transition => transition.Weight),
        ];
        var columns = Array.FindAll(all, column => column.IsNeeded || net.Transitions.Any(transition => column.Of(transition) is not null));
        Cell[] Footer(string label, Cell text) => [new Cell(label, text.Place), text, .. columns.Skip(1).Select(_ => new Cell("", text.Place))];
        return SheetOf(
            "Activities",
            ["Activity", .. columns.Select(column => column.Heading)],
            [
                .. net.Transitions.Zip(NetNames.OfTransitions(net), Cell[] (transition, name) => [new Cell(name, transition.At), .. columns.Select(column => column.Of(transition) ?? new Cell("", transition.At))]),
                Footer("Initialize", Start()),
                .. net.Statistics is null ? [] : new[] { Footer("Statistics", net.Statistics) },
            ]);
    }

    /// <summary>Without these rows, a place that only gains tokens would be a counter.</summary>
    public Sheet Variables()
    {
        int width = net.Places.All(place => variables[place.Name] == place.Name) ? 2 : 3;
        string[] RowOf(NetPlace place) => [variables[place.Name], place.Role, variables[place.Name] == place.Name ? "" : place.Name];
        return SheetOf(
            "Variables",
            width == 2 ? ["Variable", "Role"] : ["Variable", "Role", "Reported As"],
            net.Places.Select(place => RowOf(place).Take(width).Select(text => new Cell(text, place.Tokens.Place)).ToArray()));
    }

    private Sheet SheetOf(string name, IEnumerable<string> header, IEnumerable<Cell[]> rows) =>
        new(name, rows.Prepend([.. header.Select(heading => new Cell(heading, net.At))]).Select(row => row.ToEquatable()).ToEquatable());

    private string ConditionOf(NetTransition transition) => string.Join(" & ", [
        .. NetArc.Merge(transition.Inputs.Concat(transition.Tests), Math.Max).Select(arc => variables[arc.Place] + (arc.Weight == 1 ? " > 0" : " >= " + Literals.Of(arc.Weight))),
        .. transition.Inhibitors.Select(arc => variables[arc.Place] + (arc.Weight == 1 ? " == 0" : " < " + Literals.Of(arc.Weight)))]);

    private string Changes(IEnumerable<NetArc> arcs, char sign) =>
        string.Join("; ", arcs.Select(arc => variables[arc.Place] + (arc.Weight == 1 ? $"{sign}{sign}" : $" {sign}= {Literals.Of(arc.Weight)}")));

    // One cell, with a map that leads from each item back to its own text.
    private Cell Start()
    {
        var text = new StringBuilder();
        List<TextMap.Piece> pieces = [];
        void Append(string piece, Cell source)
        {
            pieces.Add(new TextMap.Piece(text.Length, piece.Length, source.Place.Span));
            text.Append(piece);
        }

        void Part(string title, IReadOnlyList<(string Before, Cell Cell)> items)
        {
            for (int i = 0; i < items.Count; i++)
            {
                (string before, Cell cell) = items[i];
                Append((text.Length > 0 ? "; " : "") + (i == 0 ? title + " = {" : "") + before, cell);
                Append(cell.Text, cell);
                Append(i == items.Count - 1 ? "}" : "", cell);
            }
        }

        Part("Variables", [.. net.Values.Select(value => ("", value))]);
        Part("Initial Marking", [.. net.Places.Select(place => (variables[place.Name] + " = ", place.Tokens))]);
        Part("Enabled Activities", net.Enabled is null ? [] : [("", net.Enabled)]);
        return new Cell(text.ToString(), net.At) { Map = new TextMap(pieces.ToEquatable()) };
    }
}
