using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Diagrams;

/// <summary>A class's parts with their connections, its states with their transitions, and its flows with what they use.</summary>
internal static class PartDiagram
{
    public static (List<DiagramNode> Nodes, List<DiagramArrow> Arrows) Of(ModelGraph graph, Composition composition)
    {
        var ids = new Dictionary<(NodeKind, string), string>();
        List<DiagramNode> nodes = [];
        string Node(NodeKind kind, string name, string? label = null, string? detail = null)
        {
            if (!ids.TryGetValue((kind, name), out string? id))
            {
                nodes.Add(new DiagramNode(ids[(kind, name)] = id = FormattableString.Invariant($"p{nodes.Count}"), kind, label ?? name, detail));
            }

            return id;
        }

        string End(PortPath path) => path.Part is null ? Node(NodeKind.Code, path.Port) : Node(NodeKind.Part, path.Part);
        foreach (PartField part in composition.Parts)
        {
            Node(NodeKind.Part, graph.LabelOf(part.Field.Name), graph.LabelOf(part.Field.Name) + (part.IsArray ? $"[{part.Count?.Written.Trim()}]" : ""), part.TypeName);
        }

        foreach (StateNode state in composition.States?.States ?? default)
        {
            Node(NodeKind.Event, state.Name, detail: state.Timer is { } timer ? Diagram.Line(timer.IsAbsolute ? "at" : "after", timer.Time)[0] : null);
        }

        IEnumerable<DiagramArrow> connections = composition.Connections.Select(connection => new DiagramArrow(
            End(connection.From), End(connection.To), false, [$"{Describe(connection.From)} to {Describe(connection.To)}", .. Diagram.Line("if", connection.Condition), .. Diagram.Line("after", connection.Delay)]));
        IEnumerable<DiagramArrow> transitions = (composition.States?.Transitions ?? default).Select(transition => new DiagramArrow(
            Node(NodeKind.Event, transition.From),
            Node(NodeKind.Event, transition.To),
            transition.IsTimeout,
            [graph.LabelOf(transition.Trigger), .. Diagram.Line("if", transition.Condition), .. Diagram.Line("chance", transition.Probability), .. Diagram.Line("then", transition.Then)]));
        IEnumerable<DiagramArrow> arrivals = (composition.Flows?.Sources ?? default).Select(source => new DiagramArrow(
            Node(NodeKind.Code, "Source"), Node(NodeKind.Event, source.Method), false, [.. Diagram.Line("every", source.Every), .. Diagram.Line("rate", source.Rate), .. Diagram.Line("batch", source.Batch)]));
        IEnumerable<DiagramArrow> uses = (composition.Flows?.Uses ?? default).Select(use => new DiagramArrow(
            Node(NodeKind.Event, use.Flow), Node(use.IsFacility ? NodeKind.Part : NodeKind.Event, use.Target, graph.LabelOf(use.Target)), false, []));
        List<DiagramArrow> arrows = [.. connections, .. transitions, .. arrivals, .. uses];
        return (nodes, arrows);
    }

    private static string Describe(PortPath path) => (path.IsInArray ? $"[{path.Index?.Written.Trim() ?? "*"}]." : "") + path.Port;
}
