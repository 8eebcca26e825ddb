using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Compiled.Simulation.TableFiles.Workbooks;

/// <summary>
/// Where a worksheet's values stand. The library decodes the values, but it visits every empty cell up to the farthest
/// one, and reports an uncalculated formula as empty. So it gets a copy of the sheet with the values alone, in one column.
/// </summary>
internal sealed class SheetSurvey(string name)
{
    public string Name => name;

    /// <summary>One for each row of the copy.</summary>
    public List<(int Row, int Column, CellValue? Fault)> Cells { get; } = [];

    public List<MergedRange> Merges { get; } = [];

    /// <param name="awaitsCalculation">Whether a program that does not calculate may have written 0 as each formula's value.</param>
    public static SheetSurvey Compact(string name, XmlReader sheet, XmlWriter copy, int sharedStrings, bool awaitsCalculation)
    {
        var survey = new SheetSurvey(name);
        sheet.MoveToContent();
        XNamespace space = sheet.NamespaceURI;
        copy.WriteStartElement("worksheet", space.NamespaceName);
        copy.WriteStartElement("sheetData", space.NamespaceName);
        (int row, int column) = (-1, -1);
        while (!sheet.EOF)
        {
            string? element = sheet.NodeType == XmlNodeType.Element && sheet.NamespaceURI == space.NamespaceName ? sheet.LocalName : null;
            if (element == "c")
            {
                (row, column) = sheet.GetAttribute("r") is { } reference ? Position(reference) : (row, column + 1);
                var cell = (XElement)XNode.ReadFrom(sheet);
                CellValue? fault = FaultOf(cell, space, awaitsCalculation);
                if (fault is not null || !string.IsNullOrWhiteSpace(cell.Element(space + "v")?.Value + cell.Element(space + "is")?.Value))
                {
                    CheckSharedString(cell, space, sharedStrings);
                    survey.Cells.Add((row, column, fault));
                    cell.SetAttributeValue("r", null);
                    new XElement(space + "row", fault is null ? cell : new XElement(space + "c", new XElement(space + "v", 0))).WriteTo(copy);
                }

                continue;
            }

            if (element == "row")
            {
                (row, column) = (sheet.GetAttribute("r") is { } number ? RowOf(number) : row + 1, -1);
            }
            else if (element == "mergeCell" && sheet.GetAttribute("ref")?.Split(':') is [var first, var last])
            {
                (int top, int left) = Position(first);
                (int bottom, int right) = Position(last);
                survey.Merges.Add(new MergedRange(top, left, bottom, right));
            }

            sheet.Read();
        }

        return survey;
    }

    // The library would give the index itself as the text.
    private static void CheckSharedString(XElement cell, XNamespace space, int count)
    {
        if (cell.Attribute("t")?.Value == "s" && cell.Element(space + "v") is { } index && (uint)index >= count)
        {
            throw new InvalidDataException("A cell's text is missing.");
        }
    }

    private static CellValue? FaultOf(XElement cell, XNamespace space, bool awaitsCalculation)
    {
        string? type = cell.Attribute("t")?.Value;
        string? value = cell.Element(space + "v")?.Value;
        if (type == "e")
        {
            return CellValue.Error(value ?? "");
        }

        // Only a formula that gives text can have an empty result.
        bool hasResult = value is null ? cell.Element(space + "is") is not null : (value.Length > 0 || type == "str") && !(awaitsCalculation && value == "0");
        return cell.Element(space + "f") is not null && !hasResult ? CellValue.Uncalculated : null;
    }

    private static (int Row, int Column) Position(string reference)
    {
        int letters = reference.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        return letters is >= 1 and <= 3
            ? (RowOf(reference[letters..]), reference[..letters].Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1)
            : throw new InvalidDataException($"'{reference}' is not a cell.");
    }

    private static int RowOf(string number) =>
        int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out int row) && row > 0 ? row - 1 : throw new InvalidDataException($"'{number}' is not a row.");
}
