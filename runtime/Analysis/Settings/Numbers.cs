using System.Globalization;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Reads numbers from the command line. Each method takes the subject that a complaint should name.</summary>
internal static class Numbers
{
    public static double Time(string subject, string text) => Real(subject, text) switch
    {
        < 0 => throw new UsageException($"{subject}: '{text}' is negative. A time is zero or more."),
        double.PositiveInfinity => throw new UsageException($"{subject}: '{text}' is not finite. For a run with no end time, write --until none."),
        double time => Math.Abs(time),
    };

    /// <summary>Infinity is accepted when it is spelt out, but not as the result of an overflow.</summary>
    public static double Real(string subject, string text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || double.IsNaN(value))
        {
            string hint = text.Contains(',', StringComparison.Ordinal) ? " Write a decimal point, as in 1.5, and no commas." : "";
            throw new UsageException($"{subject}: '{text}' is not a number.{hint}");
        }

        return double.IsInfinity(value) && text.Any(char.IsAsciiDigit) ? throw TooLarge(subject, text) : value;
    }

    public static float Single(string subject, string text)
    {
        bool finite = double.IsFinite(Real(subject, text));
        float value = float.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return finite && float.IsInfinity(value) ? throw TooLarge(subject, text) : value;
    }

    public static decimal Decimal(string subject, string text)
    {
        Real(subject, text);
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : throw TooLarge(subject, text);
    }

    /// <summary>Also reads <c>1e6</c>.</summary>
    public static decimal Whole(string subject, string text, decimal min, decimal max)
    {
        decimal value = Decimal(subject, text);
        return !decimal.IsInteger(value) ? throw new UsageException($"{subject}: '{text}' is not a whole number.")
            : value < min ? throw new UsageException(Invariant($"{subject}: '{text}' is too small. It must be at least {min}."))
            : value > max ? throw new UsageException(Invariant($"{subject}: '{text}' is too large. It must be at most {max}."))
            : value;
    }

    private static UsageException TooLarge(string subject, string text) => new($"{subject}: '{text}' is too large.");
}
