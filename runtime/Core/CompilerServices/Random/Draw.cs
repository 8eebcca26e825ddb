using System.Globalization;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A call of a distribution, kept so that a fault can quote it as the modeller wrote it.</summary>
internal readonly ref struct Draw(string distribution, ReadOnlySpan<double> arguments, int site, ReadOnlySpan<double> values = default)
{
    private const int MostListed = 8;

    private readonly ReadOnlySpan<double> arguments = arguments;
    private readonly ReadOnlySpan<double> values = values;

    public SiteException Fault(string problem, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity)
    {
        string written = distribution is not (nameof(Sampler.Discrete) or nameof(Sampler.Continuous)) ? List(arguments)
            : values.IsEmpty ? $"[{List(arguments)}]"
            : $"[{List(values)}], [{List(arguments)}]";
        string lower = double.IsNegativeInfinity(atLeast) ? "" : $", atLeast: {Text(atLeast)}";
        string upper = double.IsPositiveInfinity(atMost) ? "" : $", atMost: {Text(atMost)}";
        return new SiteException($"{distribution}({written}{lower}{upper}): {problem}.", site);
    }

    private static string List(ReadOnlySpan<double> numbers) =>
        numbers.Length > MostListed ? $"{List(numbers[..MostListed])}, ..." : string.Join(", ", numbers.ToArray().Select(Text));

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);
}
