using System.Text;

namespace Compiled.Simulation.Compiler.Diagrams;

/// <summary>Writes a diagram in Graphviz's DOT language.</summary>
internal static class DotWriter
{
    public static string Write(Diagram diagram)
    {
        var text = new StringBuilder($"digraph {Quote([diagram.Title])} {{\n    rankdir=LR;\n");
        foreach (DiagramNode node in diagram.Nodes)
        {
            string shape = node.Kind switch
            {
                NodeKind.Start => ", peripheries=2",
                NodeKind.Finish or NodeKind.Activity => ", shape=box",
                NodeKind.Queue => ", shape=circle",
                NodeKind.Part => ", shape=component",
                NodeKind.Code => ", shape=parallelogram",
                _ => "",
            };
            text.Append($"    {node.Id} [label={Quote(node.Lines)}{shape}];\n");
        }

        foreach (DiagramArrow arrow in diagram.Arrows)
        {
            string attributes = arrow.Label.Count == 0 ? "" : $" [label={Quote(arrow.Label)}{(arrow.Cancels ? ", style=dashed" : "")}]";
            text.Append($"    {arrow.From} -> {arrow.To}{attributes};\n");
        }

        return text.Append("}\n").ToString();
    }

    private static string Quote(IEnumerable<string> lines) => $"\"{string.Join("\\n", lines.Select(line => string.Concat(line.Select(Escape))))}\"";

    // In a label Graphviz expands escapes such as \N, and also HTML entities.
    private static string Escape(char c) => c switch
    {
        '\\' or '"' => "\\" + c,
        '&' => "&amp;",
        _ => char.IsControl(c) ? " " : c.ToString(),
    };
}
