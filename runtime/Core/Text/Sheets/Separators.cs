#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>Works out which character separates a file's cells.</summary>
internal static class Separators
{
    private const int SampleRows = 200;
    private const int SampleColumns = 16_384;

    /// <summary>The separator that a first line such as <c>sep=;</c> names.</summary>
    public static char? Declared(string text)
    {
        string line = text[..(text.IndexOfAny(['\r', '\n']) is >= 0 and int end ? end : text.Length)].Replace("\"", "").Trim(' ');
        return line.Length > 4 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line.Skip(5).All(next => next == line[4] || next is ',' or ';' or '\t')
            ? line[4]
            : null;
    }

    public static char Detect(string text, bool expectTabs, Func<string, bool> isHeading)
    {
        // In a tie the rarer character wins: commas also stand in numbers and calls, semicolons in state changes.
        Trial[] trials = [Try(text, '\t', isHeading), Try(text, ';', isHeading), Try(text, ',', isHeading)];
        Trial best = trials.OrderByDescending(trial => trial.Headings).ThenByDescending(trial => trial.EvenRows).First();
        if (best.Headings > 0)
        {
            return best.Separator;
        }

        return (expectTabs && trials[0].EvenRows > 0) || (best.Separator == ',' && IsOneColumnOfDecimals(best.Rows)) ? '\t'
            : best.EvenRows > 0 ? best.Separator
            : expectTabs ? '\t' : ',';
    }

    private static Trial Try(string text, char separator, Func<string, bool> isHeading)
    {
        List<List<string>> rows = Sample(text, separator);
        int headings = rows.Select(row => row.Count(isHeading)).DefaultIfEmpty().Max();
        int longest = 0;
        for (int index = 0, run = 0; index < rows.Count; index++)
        {
            List<string> row = rows[index];

            // In "a,<tab>b" the tab only lines the columns up, and half a pair of quotes shows a cut through a cell.
            bool splits = row.Count > 1 && !row.Take(row.Count - 1).All(cell => cell is [.., ',' or ';']) && !row.Exists(HasLoneQuote);
            run = !splits ? 0 : index > 0 && rows[index - 1].Count == row.Count ? run + 1 : 1;
            longest = Math.Max(longest, run);
        }

        return new Trial(separator, rows, headings > 1 ? headings : 0, longest);
    }

    private static bool HasLoneQuote(string cell) => cell.Count(character => character == '"') % 2 == 1;

    /// <summary>The first rows that are not empty, up to a quote that makes no sense under this separator.</summary>
    private static List<List<string>> Sample(string text, char separator)
    {
        var scanner = new CsvScanner(text, 0, separator);
        List<List<string>> rows = [];
        List<string> row = [];
        while (!scanner.AtEnd && rows.Count < SampleRows && scanner.Next() is { Quoting: not Quoting.Unclosed } field)
        {
            if (row.Count < SampleColumns)
            {
                row.Add(text[field.Start..field.End].Trim());
            }

            if (scanner.AtRowStart)
            {
                if (row.Exists(cell => cell is not ("" or "\"\"")))
                {
                    rows.Add([.. row]);
                }

                row.Clear();
            }
        }

        return rows;
    }

    // A single column has no separator to show that "2,5" under "Rate" is one number.
    private static bool IsOneColumnOfDecimals(List<List<string>> rows) =>
        rows.Exists(row => row.Count == 1)
        && rows.TrueForAll(row => row.Count == 1 || (row is [var whole, [>= '0' and <= '9', ..] fraction] && IsNumeric(whole) && IsNumeric(fraction)));

    private static bool IsNumeric(string text) => text.Any(char.IsDigit) && text.All(character => !char.IsLetter(character) || character is 'e' or 'E');

    /// <param name="Separator">The one tried.</param>
    /// <param name="Rows">The sample as it splits.</param>
    /// <param name="Headings">The most known headings in one row, if that is two or more.</param>
    /// <param name="EvenRows">The longest run of rows that split into equally many cells.</param>
    private sealed record Trial(char Separator, List<List<string>> Rows, int Headings, int EvenRows);
}
