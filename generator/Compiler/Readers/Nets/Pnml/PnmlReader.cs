using System.Text.RegularExpressions;
using System.Xml.Linq;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Compiler.Readers.Nets.Pnml;

/// <summary>Reads the structure of a place/transition net, and refuses by name what is beyond one.</summary>
internal sealed class PnmlReader(PnmlDocument document, TableProblems problems)
{
    private const string Coloured = "Coloured nets cannot run. Unfold it to a place/transition net, or write it as an activity table with parameters.";
    private const string TimedArcs = "Timed-arc nets, whose tokens have ages, cannot run. Here the transitions take the time.";

    private static readonly Regex HighLevelType = new("symmetricnet|highlevel|hlpng|hlcore|colou?red", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    private static readonly Regex AnyAge = new(@"^\[\s*0\s*,\s*inf\s*\)(:\d+)?$");

    private readonly Dictionary<XElement, string> names = [];
    private readonly List<(XElement Transition, XElement Element, ArcKind Kind, NetArc Arc)> arcs = [];
    private string? colour;

    private enum ArcKind
    {
        Input,
        Output,
        Inhibitor,
        Test,
    }

    public PetriNet? Read()
    {
        XElement root = TheNet();
        var nodes = new PnmlNodes(document, root, problems);
        _ = nodes.Transitions.Count > 0 || problems.HasErrors ? 0 : throw document.Invalid(root, "The net has no transition.");
        NamePlaces(nodes.Places);
        List<NetPlace> places = [];
        Dictionary<string, NetPlace> rooms = [];
        var free = new UniqueNames(names.Values);
        nodes.Places.ForEach(place => problems.Try(() => places.Add(ReadPlace(place, rooms, free))));
        nodes.Arcs.ForEach(arc => problems.Try(() => ReadArc(arc, nodes)));
        var byTransition = arcs.ToLookup(arc => arc.Transition);
        var timing = new PnmlTiming(document, root, nodes, problems);
        List<NetTransition> transitions = [];
        foreach (XElement element in nodes.Transitions)
        {
            problems.Try(() => transitions.Add(timing.Apply(WithRooms(ReadTransition(element, byTransition[element].ToLookup(arc => arc.Kind, arc => arc.Arc)), rooms), element, byTransition[element].Select(arc => arc.Element))));
        }

        XElement? ours = root.Section(PnmlDocument.Tool);
        Cell? Own(string name) => ours.Child(name) is { } element ? new Cell(element.Value.Trim(), document.PlaceOf(element)) : null;
        Cell[] values = [.. ours?.Elements().Where(element => element.Is("set")).Select(element => new Cell(element.Value.Trim(), document.PlaceOf(element))) ?? []];
        return problems.HasErrors ? null
            : timing.Finish(new PetriNet(document.PlaceOf(root), [.. places, .. rooms.Values], transitions, values) { Enabled = Own("enabled"), Statistics = Own("statistics") });
    }

    private static string NameOf(XElement node) => Literals.Comment(node.Label("name") ?? node.Id()!).Trim() is { Length: > 0 } name ? name : node.Name.LocalName;

    // A place with a capacity gets a second one, which holds the room that is left.
    private static NetTransition WithRooms(NetTransition transition, Dictionary<string, NetPlace> rooms)
    {
        IEnumerable<NetArc> Excess(IReadOnlyList<NetArc> more, IReadOnlyList<NetArc> less) => more.Where(arc => rooms.ContainsKey(arc.Place))
            .Select(arc => new NetArc(rooms[arc.Place].Name, arc.Weight - less.FirstOrDefault(other => other.Place == arc.Place).Weight)).Where(arc => arc.Weight > 0);
        return transition with
        {
            Inputs = [.. transition.Inputs, .. Excess(transition.Outputs, transition.Inputs)],
            Outputs = [.. transition.Outputs, .. Excess(transition.Inputs, transition.Outputs)],
        };
    }

    private XElement TheNet()
    {
        XElement root = document.Root;
        XElement[] nets = root.Is("net") ? [root] : root.Is("pnml") ? [.. root.Elements().Where(element => element.Is("net"))]
            : throw document.Invalid(root, "This is not PNML, whose outermost element is <pnml>. Export the net as PNML from its editor.");
        XElement net = nets.Length == 1 ? nets[0] : nets.Length == 0 ? throw document.Invalid(root, "There is no <net> in it.")
            : throw document.Unsupported(nets[1], $"The file has {nets.Length} nets, but a file is one model. Save each by itself, or compose them into one.");
        XElement? highLevel = HighLevelType.IsMatch(net.Attribute("type")?.Value ?? "") ? net : net.Descendants().FirstOrDefault(element => element.Is("hlinitialMarking") || element.Is("hlinscription"));
        return highLevel is null ? net : throw document.Unsupported(highLevel, Coloured);
    }

    // Names need not differ, but ids do.
    private void NamePlaces(List<XElement> places)
    {
        ILookup<string, XElement> namesakes = places.ToLookup(NameOf);
        var free = new UniqueNames(namesakes.Select(same => same.Key));
        places.ForEach(place => names[place] = namesakes[NameOf(place)].Count() == 1 ? NameOf(place) : free.Take($"{NameOf(place)} ({Literals.Comment(place.Id()!)})"));
    }

    private NetPlace ReadPlace(XElement place, Dictionary<string, NetPlace> rooms, UniqueNames free)
    {
        _ = place.Label("invariant")?.Replace(" ", "") is null or "<inf" ? 0 : throw document.Unsupported(place, TimedArcs);
        long tokens = Count(place, "initialMarking", least: 0) ?? 0;
        if ((Count(place, "capacity", least: 0) ?? Count(place, "tokenCapacity", least: 0)) is > 0 and long capacity)
        {
            rooms[names[place]] = tokens <= capacity
                ? new NetPlace(free.Take(names[place] + "_room"), new Cell(Literals.Of(capacity - tokens), document.PlaceOf(place.At("capacity"))), NetPlace.Unreported)
                : throw document.Invalid(place, $"It starts with {Literals.Of(tokens)} tokens, but its capacity is {Literals.Of(capacity)}.");
        }

        return new NetPlace(names[place], new Cell(Literals.Of(tokens), document.PlaceOf(place)), place.Section(PnmlDocument.Tool).Label("role") ?? NetPlace.Averaged);
    }

    private long? Count(XElement owner, string label, int least)
    {
        if (owner.Label(label) is not { } text || (label == "capacity" && text == "-1"))
        {
            return null;
        }

        // PIPE writes "Default,3", with a pair for each colour.
        string[] parts = text.Split(',');
        if (parts.Length % 2 == 0 && PnmlLabels.Number(parts[0]) is null && !parts[0].StartsWith("[", StringComparison.Ordinal))
        {
            int[] present = [.. Enumerable.Range(0, parts.Length / 2).Where(pair => PnmlLabels.Number(parts[(2 * pair) + 1]) != 0)];
            _ = Array.TrueForAll(present, pair => (colour ??= parts[2 * pair].Trim()) == parts[2 * pair].Trim()) ? 0 : throw document.Unsupported(owner.At(label), Coloured);
            text = present is [int only, ..] ? parts[(2 * only) + 1] : "0";
        }

        return PnmlLabels.Number(text) is { } number && number >= least && number <= NetArc.Heaviest && number % 1 == 0 ? (long)number
            : text.Contains("#(") ? throw document.Unsupported(owner.At(label), "Weights that depend on the marking cannot run. Write the net as an activity table.")
            : throw document.Invalid(owner.At(label), $"Its {label} is '{PnmlLabels.Short(text)}', but must be a whole number from {least} to 10^15.");
    }

    private void ReadArc(XElement arc, PnmlNodes nodes)
    {
        _ = arc.Is("transportArc") ? throw document.Unsupported(arc, TimedArcs) : 0;
        if ((nodes.End(arc, "source"), nodes.End(arc, "target")) is not ({ } source, { } target))
        {
            return;
        }

        _ = source.Is("place") != target.Is("place") ? 0 : throw document.Invalid(arc, $"It joins two {source.Name.LocalName}s. An arc joins a place and a transition.");
        string type = arc.Label("arctype") ?? arc.Label("type") ?? (arc.Is("inhibitorArc") ? "inhibitor" : "normal");
        ArcKind kind = type.ToLowerInvariant() switch
        {
            "normal" or "regular" or "standard" or "timed" or "transport" => source.Is("place") ? ArcKind.Input : ArcKind.Output,
            "inhibitor" or "inhibition" or "inhibit" or "tapninhibitor" => source.Is("place") ? ArcKind.Inhibitor : throw document.Invalid(arc, "An inhibitor arc must lead from a place to a transition."),
            "read" or "test" => ArcKind.Test,
            _ => throw document.Unsupported(arc, $"Arcs of the type '{PnmlLabels.Short(type)}' cannot run. A net may have normal, inhibitor and read arcs; an activity table can do more."),
        };

        // In TAPAAL the inscription gives the ages of the tokens that may be taken.
        string? ages = arc.Label("inscription") is ['[' or '(', ..] interval ? interval : null;
        _ = ages is null || AnyAge.IsMatch(ages) ? 0 : throw document.Unsupported(arc, TimedArcs);
        long weight = Count(arc, "weight", least: 1) ?? (ages is null ? Count(arc, "inscription", least: 1) : null) ?? 1;
        (XElement place, XElement transition) = source.Is("place") ? (source, target) : (target, source);
        arcs.Add((transition, arc, kind, new NetArc(names[place], weight)));
    }

    private NetTransition ReadTransition(XElement transition, ILookup<ArcKind, NetArc> own) => (transition.Label("guard") ?? transition.Label("condition"))?.ToLowerInvariant() is null or "true"
        ? new NetTransition(NameOf(transition), document.PlaceOf(transition))
        {
            Inputs = NetArc.Sum(own[ArcKind.Input]),
            Outputs = NetArc.Sum(own[ArcKind.Output]),
            Inhibitors = NetArc.Merge(own[ArcKind.Inhibitor], Math.Min),
            Tests = NetArc.Merge(own[ArcKind.Test], Math.Max),
        }
        : throw document.Unsupported(transition, "Guards cannot run. Write the net as an activity table, where they are conditions.");
}
