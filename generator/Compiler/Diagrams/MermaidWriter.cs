using System.Text;

namespace Compiled.Simulation.Compiler.Diagrams;

/// <summary>Writes a diagram as a Mermaid flowchart.</summary>
internal static class MermaidWriter
{
    // Even in quotes Mermaid acts on HTML, entities, Markdown, $$ formulas, %% directives, "fa:" icons and \n.
    private const string Active = "#`*_~$%:\\";

    public static string Write(Diagram diagram)
    {
        var text = new StringBuilder("flowchart LR\n");
        foreach (DiagramNode node in diagram.Nodes)
        {
            (string open, string close) = node.Kind switch
            {
                NodeKind.Start => ("(((", ")))"),
                NodeKind.Finish or NodeKind.Part => ("[[", "]]"),
                NodeKind.Activity => ("[", "]"),
                NodeKind.Queue => ("((", "))"),
                NodeKind.Code => ("[/", "/]"),
                _ => ("([", "])"),
            };
            text.Append($"    {node.Id}{open}{Quote(node.Lines)}{close}\n");
        }

        foreach (DiagramArrow arrow in diagram.Arrows)
        {
            text.Append($"    {arrow.From} {(arrow.Cancels ? "-.->" : "-->")}{(arrow.Label.Count == 0 ? "" : $"|{Quote(arrow.Label)}|")} {arrow.To}\n");
        }

        return text.ToString();
    }

    private static string Quote(IEnumerable<string> lines) => $"\"{string.Join("<br>", lines.Select(Escape))}\"";

    // "](" would make a Markdown link, and "direction LR" is taken for a statement wherever it stands on a line.
    private static string Escape(string line) =>
        string.Concat(line.Select(Escape)).Replace("](", "]#40;").Replace("direction ", "direction#32;");

    private static string Escape(char c) => c switch
    {
        '<' => "#lt;",
        '>' => "#gt;",
        '&' => "#amp;",
        '"' => "#quot;",
        _ when char.IsControl(c) || char.IsWhiteSpace(c) => " ",
        _ when Active.Contains(c) => FormattableString.Invariant($"#{(int)c};"),
        _ => c.ToString(),
    };
}
