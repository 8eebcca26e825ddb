using System.IO.Compression;
using System.Security;

namespace Compiled.Simulation.Tests.Sheets;

/// <summary>Writes workbooks from raw XML, since no library writes the faulty ones.</summary>
internal sealed class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private readonly List<(string Name, string Content)> sheets = [];

    public string SharedStrings { get; init; } = "";

    public string Settings { get; init; } = "";

    public static string Text(string cell, string text) => $"""<c r="{cell}" t="inlineStr"><is><t xml:space="preserve">{SecurityElement.Escape(text)}</t></is></c>""";

    public static string Row(int number, params string[] cells) => $"""<row r="{number}">{string.Concat(cells)}</row>""";

    /// <summary>In the rows, style 1 is a date, 2 a percentage and 3 a duration.</summary>
    public Xlsx Sheet(string name, string rows, params string[] merges)
    {
        string ranges = string.Concat(merges.Select(range => $"""<mergeCell ref="{range}"/>"""));
        sheets.Add((name, $"<sheetData>{rows}</sheetData>{(merges.Length > 0 ? $"<mergeCells>{ranges}</mergeCells>" : "")}"));
        return this;
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            string list = string.Concat(sheets.Select((sheet, index) => $"""<sheet name="{sheet.Name}" sheetId="{index + 1}" r:id="s{index}"/>"""));
            string links = string.Concat(sheets.Select((_, index) => Link($"s{index}", "worksheet", $"worksheets/sheet{index}.xml")));
            Add("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Links}"><sheets>{list}</sheets>{Settings}</workbook>""");
            Add("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                {links}{Link("a", "styles", "/xl/styles.xml")}{Link("b", "sharedStrings", "/xl/sharedStrings.xml")}</Relationships>
                """);
            Add("xl/styles.xml", $"""<styleSheet xmlns="{Main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="46"/></cellXfs></styleSheet>""");
            Add("xl/sharedStrings.xml", $"""<sst xmlns="{Main}">{SharedStrings}</sst>""");
            for (int index = 0; index < sheets.Count; index++)
            {
                Add($"xl/worksheets/sheet{index}.xml", $"""<worksheet xmlns="{Main}">{sheets[index].Content}</worksheet>""");
            }

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    private static string Link(string id, string type, string target) => $"""<Relationship Id="{id}" Type="{Links}/{type}" Target="{target}"/>""";
}
