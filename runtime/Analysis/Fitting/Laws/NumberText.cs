using System.Globalization;

namespace Compiled.Simulation.Analysis.Fitting;

/// <summary>Writes numbers that both C# and a table's cell can read.</summary>
internal static class NumberText
{
    public static double Round(double number, int digits) =>
        double.Parse(number.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static string Of(double number, int digits = 15) => number == 0 ? "0"
        : Round(number, digits).ToString(Math.Abs(number) is >= 1e-6 and < 1e9 ? "0.#####################" : "0.##############e0", CultureInfo.InvariantCulture);
}
