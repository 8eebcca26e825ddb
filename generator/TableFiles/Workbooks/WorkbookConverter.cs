using System.Text;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Sheets.Workbooks;
using ExcelDataReader;

namespace Compiled.Simulation.TableFiles.Workbooks;

/// <summary>Converts an .xlsx file to <see cref="WorkbookText"/>.</summary>
internal sealed class WorkbookConverter
{
    private readonly StringBuilder output = new();
    private long characters;

    // The library asks for Windows-1252 as it starts.
    static WorkbookConverter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Convert(byte[] bytes)
    {
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw RefusedFileException.Unreadable("The workbook has a password, or is an old .xls file under a new name. Save it as .xlsx without a password.");
        }

        if (bytes is not [(byte)'P', (byte)'K', ..])
        {
            throw RefusedFileException.Unreadable("The file is not an .xlsx workbook. If it is text, name it .csv.");
        }

        try
        {
            var converter = new WorkbookConverter();
            converter.AddSheets(WorkbookPackage.Open(bytes));
            return converter.output.ToString();
        }
        catch (Exception error) when (error is not RefusedFileException)
        {
            // The library documents no exceptions for damaged files, and throws many kinds.
            throw RefusedFileException.Unreadable($"The workbook is damaged, or is no .xlsx file. Open it in a spreadsheet and save it again. ({error.Message})");
        }
    }

    private void AddSheets(WorkbookPackage package)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(package.Compacted);
        foreach (SheetSurvey sheet in package.Sheets)
        {
            while (reader.Name != sheet.Name)
            {
                if (!reader.NextResult())
                {
                    throw new InvalidDataException($"The sheet '{sheet.Name}' cannot be found.");
                }
            }

            AddSheet(reader, sheet);
        }
    }

    private void AddSheet(IExcelDataReader reader, SheetSurvey sheet)
    {
        output.Append(WorkbookText.Sheet(sheet.Name));
        HashSet<(int, int)> hidden = MergedRange.Hidden(sheet.Merges, sheet.Cells.Select(cell => (cell.Row, cell.Column)));
        foreach ((int row, int column, CellValue? fault) in sheet.Cells)
        {
            object value = (reader.Read() && reader.FieldCount > 0 ? reader.GetValue(0) : null)
                ?? throw new InvalidDataException($"Cell {sheet.Name}!{CellNames.Of(row, column)} cannot be read.");
            if (!hidden.Contains((row, column)))
            {
                AddCell(row, column, fault ?? CellValue.Of(value));
            }
        }

        foreach (MergedRange range in sheet.Merges)
        {
            output.Append(WorkbookText.Merge(range.Top, range.Left, range.Bottom));
        }
    }

    private void AddCell(int row, int column, CellValue value)
    {
        // Many cells can share one long string, so the size of the package does not bound this.
        characters += value.Text.Length;
        if (characters > SheetLimits.MaxBytes)
        {
            throw RefusedFileException.TooLarge("The workbook's cells hold more than 20 MB of text, the limit for a table.");
        }

        if (!string.IsNullOrWhiteSpace(value.Text))
        {
            output.Append(WorkbookText.Cell(row, column, value.Text, value.Fault));
        }
    }
}
