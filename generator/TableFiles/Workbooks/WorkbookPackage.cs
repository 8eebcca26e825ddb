using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.TableFiles.Workbooks;

/// <summary>A workbook's worksheets, and a copy of the workbook in which each is replaced by its <see cref="SheetSurvey"/>.</summary>
internal sealed record WorkbookPackage(IReadOnlyList<SheetSurvey> Sheets, MemoryStream Compacted)
{
    public static WorkbookPackage Open(byte[] bytes)
    {
        var copy = new MemoryStream();
        List<SheetSurvey> sheets;
        using (var zip = new ZipArchive(new MemoryStream(bytes)))
        using (var target = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            // An entry never unpacks to more than it declares.
            if (zip.Entries.Sum(entry => (double)entry.Length) > SheetLimits.MaxBytes)
            {
                throw RefusedFileException.TooLarge(
                    "Unpacked, the workbook is larger than 20 MB, the limit for a table. Pictures and formatted empty rows count: delete them, or copy the tables to a new workbook.");
            }

            var parts = zip.Entries.ToDictionary(entry => entry.FullName.Replace('\\', '/').TrimStart('/'), StringComparer.OrdinalIgnoreCase);
            sheets = CompactSheets(parts, target);
            foreach ((string name, ZipArchiveEntry entry) in parts)
            {
                using Stream from = entry.Open();
                using Stream to = Create(target, name);
                from.CopyTo(to);
            }
        }

        copy.Position = 0;
        return new WorkbookPackage(sheets, copy);
    }

    /// <summary>Takes the worksheets out of the parts, and writes their compact forms.</summary>
    private static List<SheetSurvey> CompactSheets(Dictionary<string, ZipArchiveEntry> parts, ZipArchive target)
    {
        XElement workbook = Load(parts, "xl/workbook.xml");
        var links = Load(parts, "xl/_rels/workbook.xml.rels").Elements().ToDictionary(link => Attribute(link, "Id"));
        bool awaitsCalculation = Named(workbook, "calcPr").Any(settings => Attribute(settings, "fullCalcOnLoad") is "1" or "true");
        int sharedStrings = links.Values.Where(link => Is(link, "sharedStrings") && parts.ContainsKey(TargetOf(link))).Sum(link => Named(Load(parts, TargetOf(link)), "si").Count());
        List<SheetSurvey> sheets = [];
        foreach (XElement sheet in Named(workbook, "sheets").Elements())
        {
            XElement link = links[Attribute(sheet, "id")];
            if (Is(link, "worksheet"))
            {
                string path = TargetOf(link);
                using XmlReader from = Read(parts, path);
                using var to = XmlWriter.Create(Create(target, path), new XmlWriterSettings { CloseOutput = true });
                sheets.Add(SheetSurvey.Compact(Attribute(sheet, "name"), from, to, sharedStrings, awaitsCalculation));
                parts.Remove(path);
            }
        }

        return sheets;
    }

    private static bool Is(XElement link, string type) => Attribute(link, "Type").EndsWith("/" + type, StringComparison.Ordinal);

    private static string TargetOf(XElement link) => Attribute(link, "Target") is ['/', .. var absolute] ? absolute : "xl/" + Attribute(link, "Target");

    private static Stream Create(ZipArchive zip, string path) => zip.CreateEntry(path, CompressionLevel.NoCompression).Open();

    private static XElement Load(Dictionary<string, ZipArchiveEntry> parts, string path)
    {
        using XmlReader reader = Read(parts, path);
        return XElement.Load(reader);
    }

    private static XmlReader Read(Dictionary<string, ZipArchiveEntry> parts, string path) => parts.TryGetValue(path, out ZipArchiveEntry? entry)
        ? XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true })
        : throw new InvalidDataException($"It has no part {path}.");

    // Strict and transitional workbooks use the same names in different namespaces.
    private static IEnumerable<XElement> Named(XElement parent, string name) => parent.Elements().Where(child => child.Name.LocalName == name);

    private static string Attribute(XElement element, string name) => element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";
}
