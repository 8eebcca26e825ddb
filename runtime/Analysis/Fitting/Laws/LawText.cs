namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Writes a law as a draw, with the fewest digits that leave it the same for all practical purposes.</summary>
internal static class LawText
{
    public static string Of(Law law, Observations data)
    {
        double tolerance = Math.Min(0.002, 0.1 / Math.Sqrt(data.Count));
        double[] probes = [.. Enumerable.Range(0, 21).Select(i => data.Quantile(i / 20.0))];
        Law shown = Enumerable.Range(3, 12).Select(digits => Round(law, digits))
            .FirstOrDefault(rounded => probes.All(x => Math.Abs(rounded.Cdf(x) - law.Cdf(x)) <= tolerance), law);

        string call = $"{(law.Family == Family.Exponential ? "Exp" : law.Family.ToString())}({string.Join(", ", shown.Arguments.Select(argument => NumberText.Of(argument)))})";
        string scaled = shown.Factor == 1 ? call : $"{NumberText.Of(shown.Factor)} * {call}";
        return shown.Shift == 0 ? scaled : shown.Shift > 0 ? $"{NumberText.Of(shown.Shift)} + {scaled}" : $"{scaled} - {NumberText.Of(-shown.Shift)}";
    }

    private static Law Round(Law law, int digits)
    {
        double Rounded(double number) => double.IsInteger(number) && Math.Abs(number) < 1e9 ? number : NumberText.Round(number, digits);
        return new Law(law.Family, Array.ConvertAll(law.Arguments, Rounded), Rounded(law.Shift), Rounded(law.Factor));
    }
}
