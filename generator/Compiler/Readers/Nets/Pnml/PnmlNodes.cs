using System.Xml.Linq;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Compiler.Readers.Nets.Pnml;

/// <summary>The places, transitions and arcs of all of a net's pages, with references followed.</summary>
internal sealed class PnmlNodes
{
    private readonly PnmlDocument document;
    private readonly TableProblems problems;
    private readonly Dictionary<string, XElement> byId = [];
    private readonly HashSet<XElement> refined = [];

    public PnmlNodes(PnmlDocument document, XElement net, TableProblems problems)
    {
        (this.document, this.problems) = (document, problems);
        Collect(net, inSubprocess: false);
        Transitions.RemoveAll(refined.Contains);
    }

    public List<XElement> Places { get; } = [];

    public List<XElement> Transitions { get; } = [];

    public List<XElement> Arcs { get; } = [];

    /// <summary>The place or transition at an arc's end. Null for a transition that a subprocess replaces.</summary>
    public XElement? End(XElement arc, string attribute)
    {
        XElement first = Find(arc, attribute);
        XElement node = first;
        for (int steps = 0; IsReference(node); steps++)
        {
            node = steps < byId.Count ? Find(node, "ref") : throw document.Invalid(first, "The references lead round in a circle.");
        }

        // Once followed, a chain need not be followed again.
        byId[first.Id()!] = !IsReference(first) || first.Is("referencePlace") == node.Is("place") ? node : throw document.Invalid(first, $"It refers to a {node.Name.LocalName}.");
        return refined.Contains(node) ? null : node;
    }

    private static bool IsReference(XElement node) => node.Is("referencePlace") || node.Is("referenceTransition");

    private XElement Find(XElement owner, string attribute) => owner.Attribute(attribute)?.Value is not { } id ? throw document.Invalid(owner, $"It has no '{attribute}'.")
        : byId.TryGetValue(id, out XElement? node) ? node
        : throw document.Invalid(owner, $"Its {attribute} '{PnmlLabels.Short(id)}' is not the id of a place or transition.{Suggestions.For(id, byId.Keys.Take(1000))}");

    private void Collect(XElement page, bool inSubprocess)
    {
        Arcs.AddRange(page.Elements().Where(element => element.Is("arc") || element.Is("inputArc") || element.Is("outputArc") || element.Is("inhibitorArc") || element.Is("transportArc")));
        foreach (XElement element in page.Elements())
        {
            if (element.Is("place") || element.Is("transition") || IsReference(element))
            {
                problems.Try(() => Add(element, inSubprocess));
            }
            else if (element.Is("page") || element.Is("net"))
            {
                // WoPeD refines a transition by a page of the same id, which repeats the places around it.
                XElement? owner = byId.TryGetValue(element.Id() ?? "", out XElement? node) && node.Section("WoPeD").Label("subprocess") == "true" ? node : null;
                refined.UnionWith(owner is not null && element.Descendants().Any(inner => inner.Is("transition")) ? [owner] : []);
                Collect(element, inSubprocess || owner is not null);
            }
        }
    }

    private void Add(XElement node, bool inSubprocess)
    {
        string id = node.Id() ?? throw document.Invalid(node, $"This {node.Name.LocalName} has no id.");
        if (!byId.TryGetValue(id, out XElement? earlier))
        {
            byId[id] = node;
            (node.Is("place") ? Places : node.Is("transition") ? Transitions : null)?.Add(node);
        }
        else if (!(inSubprocess && node.Is("place") && earlier.Is("place")))
        {
            throw document.Invalid(node, $"The {earlier.Name.LocalName} on line {document.PlaceOf(earlier).Line} has the same id.");
        }
    }
}
