using System.Globalization;
using System.Xml.Linq;
using Compiled.Simulation.Compiler.Emit;

namespace Compiled.Simulation.Compiler.Readers.Nets.Pnml;

/// <summary>Reads elements in any namespace, and labels in each of the ways that tools write them.</summary>
internal static class PnmlLabels
{
    public static bool Is(this XElement element, string name) => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static XElement? Child(this XElement? element, string name) => element?.Elements().FirstOrDefault(child => child.Is(name));

    public static string? Id(this XElement element) => element.Attribute("id")?.Value;

    public static XElement? Section(this XElement element, string tool) =>
        element.Elements().FirstOrDefault(child => child.Is("toolspecific") && tool.Equals(child.Attribute("tool")?.Value, StringComparison.OrdinalIgnoreCase));

    /// <summary>The text of a child's <c>text</c> or <c>value</c>, of the child itself, of a <c>property</c>, or of an attribute. Null if it is missing or blank.</summary>
    public static string? Label(this XElement? element, string name)
    {
        XElement? child = element.Child(name) ?? element?.Elements().FirstOrDefault(property => property.Is("property") && property.Attribute("key")?.Value == name);
        string? text = child is null ? element?.Attribute(name)?.Value
            : (child.Child("text") ?? child.Child("value"))?.Value ?? child.Attribute("value")?.Value ?? string.Concat(child.Nodes().OfType<XText>().Select(node => node.Value));
        return string.IsNullOrWhiteSpace(text) ? null : text!.Trim();
    }

    /// <summary>The element to blame for a label.</summary>
    public static XElement At(this XElement element, string name) => element.Child(name) ?? element;

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && !double.IsNaN(number) && !double.IsInfinity(number) ? number : null;

    /// <summary>Text that is short enough for a message.</summary>
    public static string Short(string text) => Literals.Comment(text.Length > 60 ? text[..57] + "..." : text);
}
