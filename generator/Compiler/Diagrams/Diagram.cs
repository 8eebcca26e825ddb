using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Diagrams;

internal enum NodeKind
{
    Event,
    Start,
    Finish,
    Activity,
    Queue,
    Part,

    /// <summary>Stands for the origin of the edges that are written as calls, which the model graph does not know.</summary>
    Code,
}

/// <param name="Id">A plain word that owes nothing to the user's text.</param>
internal sealed record DiagramNode(string Id, NodeKind Kind, string Label, string? Duration = null)
{
    public string[] Lines => Duration is null ? [Label] : [Label, Duration];
}

/// <param name="Label">Its lines, which may be none.</param>
internal sealed record DiagramArrow(string From, string To, bool Cancels, IReadOnlyList<string> Label);

/// <summary>What a picture of a model shows, as plain text that is not yet escaped for any format.</summary>
internal sealed record Diagram(string Title, IReadOnlyList<DiagramNode> Nodes, IReadOnlyList<DiagramArrow> Arrows)
{
    private const string CodeId = "code";

    public static Diagram Of(ModelGraph graph)
    {
        graph = graph with { Events = graph.Events.Concat(InheritedEvents(graph)).ToEquatable() };
        Dictionary<string, string> ids = graph.Routines.Select((routine, i) => (routine.Name, Id: FormattableString.Invariant($"n{i}"))).ToDictionary(node => node.Name, node => node.Id);

        // An activity's node stands for its end routine too, which needs one of its own only if it is also scheduled.
        ILookup<string?, string> ending = graph.Activities.ToLookup(activity => activity.End, activity => ids[activity.Name]);
        HashSet<string> targets = [.. graph.Routines.SelectMany(routine => routine.Edges).Select(edge => edge.Destination), .. graph.CodedEdges.Select(edge => edge.Destination)];
        bool HasNode(Routine routine) => !ending.Contains(routine.Name) || targets.Contains(routine.Name);
        IEnumerable<string> NodesOf(Routine routine) => ending[routine.Name].Concat(HasNode(routine) ? [ids[routine.Name]] : []);
        (List<DiagramNode> queues, List<DiagramArrow> arcs) = CycleDiagram.Of(graph, NodesOf);
        List<DiagramNode> nodes = [.. graph.Routines.Where(HasNode).Select(routine => routine.Edges is [{ IsDuration: true } duration, ..]
            ? new DiagramNode(ids[routine.Name], NodeKind.Activity, LabelOf(graph, routine), duration.Delay?.Written.Trim())
            : new DiagramNode(ids[routine.Name], KindOf(graph, routine), LabelOf(graph, routine))), .. queues];
        if (graph.CodedEdges.Count > 0)
        {
            nodes.Add(new DiagramNode(CodeId, NodeKind.Code, "calls in code"));
        }

        IEnumerable<DiagramArrow> declared = graph.Routines.SelectMany(routine => NodesOf(routine).SelectMany(
            _ => routine.Edges.Where(edge => !edge.IsDuration),
            (origin, edge) => new DiagramArrow(origin, ids[edge.Destination], edge.Action != EdgeAction.Schedule, LabelOf(edge))));
        IEnumerable<DiagramArrow> coded = graph.CodedEdges.Select(edge => (edge.Action, edge.Destination)).Distinct()
            .Select(edge => new DiagramArrow(CodeId, ids[edge.Destination], edge.Action != EdgeAction.Schedule, LabelOf(edge.Action)));
        (List<DiagramNode> parts, List<DiagramArrow> links) = graph.Composition is { } composition ? PartDiagram.Of(graph, composition) : ([], []);
        List<DiagramArrow> arrows = [.. arcs, .. declared, .. coded, .. links];

        // An input or a timeout without edges shows in the connections and transitions.
        nodes.RemoveAll(node => graph.Composition is not null && !arrows.Exists(arrow => arrow.From == node.Id || arrow.To == node.Id));
        return new Diagram(graph.Surface.Type.Name, [.. nodes, .. parts], arrows);
    }

    private static IEnumerable<Routine> InheritedEvents(ModelGraph graph) => graph.Composition is not { } composition ? [] : composition.Overrides
        .Concat(composition.Inherited.Select(signature => new Routine(signature, "", default, RoutineEffects.None, graph.Place, 0))).GroupBy(routine => routine.Name, (_, same) => same.First());

    private static NodeKind KindOf(ModelGraph graph, Routine routine) =>
        routine.Name == graph.Start?.Name ? NodeKind.Start : routine.Name == graph.Finish?.Name ? NodeKind.Finish : NodeKind.Event;

    private static string LabelOf(ModelGraph graph, Routine routine) => graph.LabelOf(routine.Name)
        + (routine.Signature.Parameters.Count == 0 ? "" : $"({string.Join(", ", routine.Signature.Parameters.Select(parameter => parameter.Name.TrimStart('@')))})");

    private static string[] LabelOf(EdgeAction action) => action switch { EdgeAction.Cancel => ["cancel"], EdgeAction.CancelAll => ["cancel all"], _ => [] };

    private static string[] LabelOf(Edge edge) =>
    [
        .. LabelOf(edge.Action),
        .. Line("if", edge.Condition),
        .. Line("after", edge.IsImmediate ? null : edge.Delay),
        .. Line("with", edge.Arguments),
        .. edge.Priority == 0 ? [] : new[] { FormattableString.Invariant($"priority {edge.Priority}") },
    ];

    public static string[] Line(string word, Code? code) => code is null ? [] : [$"{word} {code.Written.Trim()}"];
}
