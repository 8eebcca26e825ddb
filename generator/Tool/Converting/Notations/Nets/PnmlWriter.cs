using System.Text;
using System.Xml;
using System.Xml.Linq;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Nets.Pnml;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Writes a net in the place/transition grammar of ISO/IEC 15909-2. What that lacks goes into sections that other tools pass over.</summary>
internal static class PnmlWriter
{
    private const string Standard = "http://www.pnml.org/version-2009/";

    private static readonly XNamespace Pnml = Standard + "grammar/pnml";

    public static byte[] Write(PetriNet net, string name)
    {
        (int X, int Y)[] positions = NetLayout.Of(net);
        Dictionary<string, string> ids = net.Places.Select((place, i) => (place.Name, Id('p', i))).ToDictionary();
        XElement[] arcs = [.. net.Transitions.SelectMany((transition, i) => ArcsOf(transition, Id('t', i), ids)).Select((content, i) => Element("arc", new XAttribute("id", Id('a', i)), content))];

        // Another tool would take these for ordinary arcs if they were marked only in a section of ours.
        bool isPlain = net.Transitions.All(transition => transition is { Inhibitors.Count: 0, Tests.Count: 0 });
        XElement root = Element("pnml", Element(
            "net",
            new XAttribute("id", "net"),
            new XAttribute("type", Standard + (isPlain ? "grammar/ptnet" : "extensions/inhibitorptnet")),
            Label("name", name),
            Section([.. net.Values.Select(value => Own("set", value)), Own("enabled", net.Enabled), Own("statistics", net.Statistics)]),
            Element(
                "page",
                new XAttribute("id", "page"),
                net.Places.Select((place, i) => Node("place", Id('p', i), place.Name, positions[i], ContentOf(place))),
                net.Transitions.Select((transition, i) => Node("transition", Id('t', i), transition.Name, positions[net.Places.Count + i], ContentOf(transition))),
                arcs)));
        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" }))
        {
            root.Save(writer);
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }

    private static string Id(char kind, int index) => kind + Literals.Of(index + 1);

    private static XElement Element(string name, params object?[] content) => new(Pnml + name, content);

    // XML cannot hold every character, not even escaped.
    private static string Fit(string text) => string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || (XmlConvert.IsXmlChar((char)rune.Value) && rune != Rune.ReplacementChar) ? rune.ToString() : " "));

    private static XElement Label(string name, string text) => Element(name, Element("text", Fit(text)));

    private static XElement? Own(string name, Cell? cell) => cell is null ? null : Element(name, Fit(cell.Text));

    private static XElement Section(XElement?[] content) => Element("toolspecific", new XAttribute("tool", PnmlDocument.Tool), new XAttribute("version", "1"), content);

    private static XElement Node(string kind, string id, string name, (int X, int Y) at, XElement?[] content) =>
        Element(kind, new XAttribute("id", id), Label("name", name), Element("graphics", Element("position", new XAttribute("x", at.X), new XAttribute("y", at.Y))), content);

    private static XElement?[] ContentOf(NetPlace place) =>
        [place.Tokens.Text == "0" ? null : Label("initialMarking", place.Tokens.Text), place.Role == NetPlace.Averaged ? null : Section([Element("role", place.Role)])];

    private static XElement?[] ContentOf(NetTransition transition) =>
        [Section([Own("time", transition.Time), Own("priority", transition.Priority), Own("weight", transition.Weight), Own("influenced", transition.Influenced)])];

    private static IEnumerable<object?[]> ArcsOf(NetTransition transition, string id, Dictionary<string, string> places)
    {
        static object?[] Arc(string source, string target, long weight, string? type) =>
            [new XAttribute("source", source), new XAttribute("target", target), weight == 1 ? null : Label("inscription", Literals.Of(weight)), type is null ? null : Label("arctype", type)];
        return
        [
            .. transition.Inputs.Select(arc => Arc(places[arc.Place], id, arc.Weight, null)),
            .. transition.Tests.Select(arc => Arc(places[arc.Place], id, arc.Weight, "read")),
            .. transition.Inhibitors.Select(arc => Arc(places[arc.Place], id, arc.Weight, "inhibitor")),
            .. transition.Outputs.Select(arc => Arc(id, places[arc.Place], arc.Weight, null)),
        ];
    }
}
