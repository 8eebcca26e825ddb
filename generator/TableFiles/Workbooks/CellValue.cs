using System.Globalization;

namespace Compiled.Simulation.TableFiles.Workbooks;

/// <summary>A worksheet cell as text. One without a usable value gets text that nothing can take for a number, and the reason.</summary>
internal sealed record CellValue(string Text, string? Fault = null)
{
    public static readonly CellValue Uncalculated = new(
        "#FORMULA!", "The cell holds a formula that was never calculated. Open the workbook in a spreadsheet, recalculate it and save it.");

    public static CellValue Error(string code) => new(
        code.StartsWith('#') ? code : "#ERROR!",
        $"The cell shows the error {code}. If it is meant as text, type an apostrophe before it, so that the spreadsheet does not take it for a formula.");

    public static CellValue Of(object value) => value switch
    {
        string text => new CellValue(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')),
        bool truth => new CellValue(truth ? "TRUE" : "FALSE"),
        DateTime date => Date(date.ToString(date.Year < 1900 ? "HH:mm:ss" : date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)),
        TimeSpan time => Date(time.ToString("c", CultureInfo.InvariantCulture)),
        _ => new CellValue(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };

    private static CellValue Date(string shown) => new(
        $"#DATE! {shown}",
        $"The spreadsheet holds this cell as a date or time ({shown}), as it does when 1/2 or 1.5 is typed in some places. Format it as text or a number, and type it again.");
}
