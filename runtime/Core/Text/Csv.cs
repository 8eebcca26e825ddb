using System.Buffers;
using System.Globalization;
using System.Text;

namespace Compiled.Simulation;

/// <summary>Writes fields that any CSV reader gets back and that no spreadsheet takes for a formula.</summary>
internal static class Csv
{
    // Spreadsheets in many countries also split on semicolons and tabs.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    public static string Field(string text)
    {
        if (LooksLikeFormula(text))
        {
            text = "'" + text;
        }

        return text.AsSpan().IndexOfAny(NeedQuotes) < 0 ? text : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>Reads the records of a file written here. The fields keep their quotes.</summary>
    public static IEnumerable<List<string>> ReadRaw(TextReader reader)
    {
        List<string> fields = [];
        var field = new StringBuilder();
        bool quoted = false;
        for (int next = reader.Read(); next >= 0; next = reader.Read())
        {
            quoted ^= next == '"';
            if (quoted || next is not (',' or '\n'))
            {
                field.Append((char)next);
                continue;
            }

            fields.Add(field.ToString());
            field.Clear();
            if (next == '\n')
            {
                yield return fields;
                fields = [];
            }
        }
    }

    private static bool LooksLikeFormula(string text) =>
        text is ['\t' or '\r', ..] || (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !Array.TrueForAll(text.Split(' '), IsNumber));

    private static bool IsNumber(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}
