using System.Globalization;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Writes any value the same way on every machine, without disturbing the run that it belongs to.</summary>
internal static class InvariantText
{
    /// <summary>Numbers round-trip. Null stays null.</summary>
    public static string? Of<T>(T value) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag ? "true" : "false",
        double number => number.ToString(CultureInfo.InvariantCulture),
        int number => number.ToString(CultureInfo.InvariantCulture),
        long number => number.ToString(CultureInfo.InvariantCulture),
        _ => OfUserType(value),
    };

    private static string? OfUserType(object value)
    {
        // A record prints its members in the current culture, and a computed one might draw a random number.
        CultureInfo culture = CultureInfo.CurrentCulture;
        RunContext? run = RunContext.Current;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        RunContext.Current = null;
        try
        {
            return value is IFormattable formattable ? formattable.ToString(null, CultureInfo.InvariantCulture) : value.ToString();
        }
        catch (Exception)
        {
            return value.GetType().Name;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            RunContext.Current = run;
        }
    }
}
