using System.Text;
using System.Text.RegularExpressions;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>Reads separated text and plain lists as a grid.</summary>
internal static partial class DataText
{
    private const int SampleLines = 1000;

    public static TextGrid Read(string path, ReadOptions options, Notes notes)
    {
        // The compatibility form turns full-width digits and odd spaces into plain ones.
        string text = CsvFile.ReadText(path);
        text = Ascii.IsValid(text) ? text : text.Normalize(NormalizationForm.FormKC);
        text = text.AsSpan().Trim() is ['[', .. var inside, ']'] && !inside.ContainsAny("[]{") ? inside.ToString().ReplaceLineEndings(" ") : text;
        try
        {
            TextGrid grid = CsvFile.Parse(text, path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase), _ => false, SeparatorOf(text, options, notes));
            return AsColumnIfOneRow(SplitAtSpaces(grid), options);
        }
        catch (GridException fault)
        {
            throw new InvalidDataException($"Cell {CellNames.Of(fault.Row, fault.Column)}: {fault.Message}", fault);
        }
    }

    /// <summary>Null leaves it to the usual detection, which cannot know that the commas of a list are decimal ones.</summary>
    private static char? SeparatorOf(string text, ReadOptions options, Notes notes)
    {
        using var reader = new StringReader(text);
        string[] lines = [.. Enumerable.Range(0, SampleLines).Select(_ => reader.ReadLine()?.Trim()).OfType<string>().Where(line => line != "")];
        string[] data = Array.FindAll(lines, line => line is [(>= '0' and <= '9'), ..] or ['-' or '+' or '\u2212', >= '0' and <= '9', ..]);
        if (data is [] || Separators.Declared(text) is not null)
        {
            return null;
        }

        string? heading = lines.TakeWhile(line => line != data[0]).LastOrDefault();
        if (!Array.Exists(data, line => line.AsSpan().ContainsAny(",;\t")) && !Array.Exists(lines, line => line.Contains('"')))
        {
            return data.Length > lines.Length / 2 ? '\t' : null;
        }

        string[] withCommas = Array.FindAll(data, line => line.Contains(','));
        if (withCommas is [] || !Array.TrueForAll(withCommas, line => CommaNumber().IsMatch(line)) || Array.Exists(data, line => line.AsSpan().ContainsAny(";\t")))
        {
            return null;
        }

        if (options.UsesDecimalCommas is { } commas)
        {
            return commas ? '\t' : null;
        }

        if (withCommas.Length < data.Length || (heading is not null && !heading.Contains(',')))
        {
            return heading is not null && heading.Replace(", ", "").Contains(',') ? null : '\t';
        }

        string[][] halves = Array.ConvertAll(withCommas, line => line.Split(','));
        bool countsUp = halves.Select((half, i) => long.TryParse(half[0], out long index) ? index - i : -i).Distinct().Count() == 1 && halves[0][0] != halves[^1][0];
        if (Array.Exists(halves, half => half[1] is ['0', >= '0' and <= '9', ..]) && (heading is null || heading.Contains(", ")))
        {
            notes.Add($"Read '{data[0]}' as one number with a decimal comma.");
            return '\t';
        }

        return heading is not null || countsUp || options.Column is not null ? null
            : throw new InvalidDataException($"'{data[0]}' could be one number with a decimal comma, or two numbers. Add --decimal comma, or choose a --column.");
    }

    private static TextGrid SplitAtSpaces(TextGrid grid)
    {
        static string[] Words(string[] row) => row is [] ? row : row[0].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[][] sample = [.. grid.Rows.Take(SampleLines)];
        bool isSpaced = Array.TrueForAll(sample, row => row.Length <= 1)
            && Array.Exists(sample, row => row is [var cell] && (!CellKinds.IsValue(cell) || cell.Length > 15) && Words(row) is [_, _, ..] words && Array.TrueForAll(words, NumberStyle.LooksLikeNumber));
        return isSpaced && sample.Count(row => Words(row).Count(NumberStyle.LooksLikeNumber) > 1) * 2 >= sample.Count(row => Words(row).Any(NumberStyle.LooksLikeNumber))
            ? new TextGrid([.. grid.Rows.Select(Words)]) : grid;
    }

    private static TextGrid AsColumnIfOneRow(TextGrid grid, ReadOptions options) =>
        options.Column is null && grid.Rows.Where(row => row.Any(CellKinds.IsValue)).Take(2).ToArray() is [{ Length: > 2 } only] && !grid.Rows.Any(row => row != only && row.Length == only.Length)
            ? new TextGrid([.. only.Select(cell => new[] { cell })]) : grid;

    [GeneratedRegex(@"^[-+\u2212]?([0-9]+|[0-9]{1,3}([. ][0-9]{3})+|[0-9]+(:[0-9]{2})+),[0-9]+([Ee][-+]?[0-9]+)?( ?\p{L}+)?$")]
    private static partial Regex CommaNumber();
}
