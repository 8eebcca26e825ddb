using System.Globalization;
using System.Text;
using Compiled.Simulation.Sheets;
using ExcelDataReader;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Reads a workbook's sheets as text. Unlike a model's table, data may be long, and may hold dates and times.</summary>
internal static class DataWorkbook
{
    public static bool Is(string path)
    {
        using FileStream file = Open(path);
        return (file.ReadByte(), file.ReadByte(), file.ReadByte()) is ('P', 'K', 3) or (0xD0, 0xCF, 0x11);
    }

    public static List<DataTable> Read(string path)
    {
        // The library asks for Windows-1252 as it starts.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using FileStream file = Open(path);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file);
            List<DataTable> sheets = [];
            do
            {
                List<string[]> rows = [];
                while (reader.Read())
                {
                    string[] row = [.. Enumerable.Range(0, reader.FieldCount).Select(column => TextOf(reader, column))];
                    rows.Add(row[..(Array.FindLastIndex(row, cell => cell != "") + 1)]);
                }

                sheets.Add(new DataTable(new TextGrid(rows), reader.Name ?? ""));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library documents no exceptions for damaged files, and throws many kinds.
            throw new InvalidDataException($"The workbook is damaged, has a password, or is no .xlsx file. Open it in a spreadsheet and save it again. ({error.Message})", error);
        }
    }

    private static FileStream Open(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private static string TextOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        // Also an error, or a formula that was never calculated.
        null => "",
        string text => TextGrid.Clean(text).Normalize(NormalizationForm.FormKC),

        // With three decimals it could pass for thousands, beside text that has decimal commas.
        double number => number.ToString("R", CultureInfo.InvariantCulture) is var shown && shown is [.., '.', _, _, _] ? shown + "0" : shown,
        TimeSpan length => Clock(TimeSpan.FromMilliseconds(Math.Round(length.TotalMilliseconds))),

        // A time alone is stored as a moment of the calendar's first days.
        DateTime { Year: <= 1900 } time => Clock(time - new DateTime(1899, 12, 31)),
        DateTime { Year: 1904 } time => Clock(time - new DateTime(1904, 1, 1)),
        DateTime date => date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Clock(TimeSpan length) =>
        FormattableString.Invariant($@"{(length < TimeSpan.Zero ? "-" : "")}{(long)length.Duration().TotalHours}:{length:mm\:ss\.FFF}").TrimEnd('.');
}
