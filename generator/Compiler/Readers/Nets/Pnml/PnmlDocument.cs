using System.Xml;
using System.Xml.Linq;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Compiled.Simulation.Compiler.Readers.Nets.Pnml;

/// <summary>A PNML file as XML. It reads nothing but the file's own text.</summary>
internal sealed class PnmlDocument
{
    /// <summary>The name on our own <c>toolspecific</c> elements.</summary>
    public const string Tool = "Compiled";

    // Pages and labels are read by recursion.
    private const int Deepest = 200;

    private readonly string path;

    private PnmlDocument(string path, XElement root) => (this.path, Root) = (path, root);

    public XElement Root { get; }

    public static PnmlDocument Load(InputFile input)
    {
        var file = new TextFile(input.Path, input.Text.TrimStart('\uFEFF').TrimEnd('\u001A'));
        CellException Refusal(DiagnosticDescriptor rule, int at, int length, string message) => new(new Problem(rule, file.PlaceOf(at, at + length), message));
        _ = file.Text.Length <= SheetLimits.MaxBytes ? 0 : throw Refusal(Rules.TooLarge, 0, 0, SheetLimits.TooManyBytes);
        _ = file.Text.IndexOf('\uFFFD') is >= 0 and int lost
            ? throw Refusal(Rules.UnreadableFile, lost, 1, "A character here was lost because the file was read or saved in the wrong encoding. Save the file as UTF-8.")
            : 0;
        try
        {
            using (XmlReader survey = Open(file.Text))
            {
                while (survey.Read())
                {
                    _ = survey.Depth <= Deepest ? 0 : throw Refusal(Rules.TooLarge, 0, 0, $"Elements may nest {Deepest} deep at most.");
                }
            }

            using XmlReader reader = Open(file.Text);
            return new PnmlDocument(input.Path, XDocument.Load(reader, LoadOptions.SetLineInfo).Root!);
        }
        catch (XmlException error) when (error.Message.Contains("DTD") && file.Text.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase) is >= 0 and int at)
        {
            throw Refusal(Rules.InvalidPnml, at, 9, "The file has a DTD, which is refused because its entities could read other files. PNML needs none: remove the <!DOCTYPE ...>.");
        }
        catch (XmlException error)
        {
            var at = new LinePosition(Math.Max(0, error.LineNumber - 1), Math.Max(0, error.LinePosition - 1));
            throw new CellException(new Problem(Rules.InvalidPnml, new SourcePlace(input.Path, new LinePositionSpan(at, at)), $"The file is not well-formed XML. {error.Message}"));
        }
    }

    public SourcePlace PlaceOf(XElement element)
    {
        IXmlLineInfo line = element;
        var start = new LinePosition(line.LineNumber - 1, line.LinePosition - 1);
        return new SourcePlace(path, new LinePositionSpan(start, new LinePosition(start.Line, start.Character + element.Name.LocalName.Length)));
    }

    /// <summary>A problem whose message starts with the element, or with the nearest one around it that has an id.</summary>
    public Problem ProblemAt(XElement element, DiagnosticDescriptor rule, string message) => new(
        rule,
        PlaceOf(element),
        element.AncestorsAndSelf().FirstOrDefault(around => around.Id() is not null) is { } owner ? $"<{owner.Name.LocalName} id=\"{PnmlLabels.Short(owner.Id()!)}\">: {message}" : $"<{element.Name.LocalName}>: {message}");

    public CellException Invalid(XElement element, string message) => new(ProblemAt(element, Rules.InvalidPnml, message));

    public CellException Unsupported(XElement element, string message) => new(ProblemAt(element, Rules.UnsupportedNet, message));

    // Some editors put a blank line before the declaration, which XML forbids. Made an instruction of the same length, it can stand anywhere.
    private static XmlReader Open(string text) => XmlReader.Create(
        new StringReader(text.IndexOf("<?xml ", StringComparison.Ordinal) is >= 0 and int at && string.IsNullOrWhiteSpace(text[..at]) ? text[..at] + "<?was" + text[(at + 5)..] : text),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true, IgnoreProcessingInstructions = true, CloseInput = true });
}
