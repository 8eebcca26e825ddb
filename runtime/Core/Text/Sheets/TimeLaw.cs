using System.Text.RegularExpressions;

#if IN_COMPILER
namespace Compiled.Simulation.Compiler.Readers.Sheets;
#else
namespace Compiled.Simulation.Sheets;
#endif

/// <summary>A time in a cell: a number, or a distribution with numbers for its arguments, perhaps shifted and scaled.</summary>
/// <param name="Name">Ours, or null for a constant, which is the shift.</param>
/// <param name="Arguments">In our order.</param>
/// <param name="Shift">What is added.</param>
/// <param name="Scale">What the draw is multiplied by.</param>
internal sealed record TimeLaw(string? Name, double[] Arguments, double Shift, double Scale)
{
    private const string Form = @"^(?:([^+*()]+)\+)?\s*(?:([^+*()]+)\*)?\s*(\p{L}+)\s*\((.*)\)$";

    // Arena's names give the scale before the shape.
    private static readonly (string Name, int Count, string Arena, bool IsReversed, string[] Others)[] Laws =
    [
        ("Exp", 1, "EXPO", false, ["Expo"]), ("Uniform", 2, "UNIF", false, ["Uni", "U"]), ("Triangular", 3, "TRIA", false, ["Tri"]), ("Normal", 2, "NORM", false, []),
        ("Lognormal", 2, "LOGN", false, []), ("Erlang", 2, "ERLA", true, []), ("Gamma", 2, "GAMM", true, []), ("Weibull", 2, "WEIB", true, []), ("Beta", 2, "BETA", false, []),
    ];

    public static TimeLaw Read(string cell, NumberStyle style, int row, int column)
    {
        double Number(string text) => style.Read(text.Trim(), row, column) ?? throw new GridException(row, column, $"'{text.Trim()}' is not a number.");
        if (Regex.Match(cell, Form) is not { Success: true, Groups: var parts })
        {
            return new TimeLaw(null, [], style.Read(cell, row, column) ?? throw new GridException(row, column, $"'{cell}' is neither a number nor a distribution such as Exp(5) or 2 + Uniform(1, 3)."), 1);
        }

        string name = parts[3].Value;
        (string Name, int Count, string Arena, bool IsReversed, string[] Others) law = Array.Find(Laws, known => known.Name == name || known.Arena == name || known.Others.Contains(name));
        double[] arguments = [.. parts[4].Value.Split(parts[4].Value.Contains(';') || (law.Count == 1 && style.UsesCommas) ? ';' : ',').Select(Number)];
        arguments = law.IsReversed && name == law.Arena ? [.. Enumerable.Reverse(arguments)] : arguments;
        string? fault = law.Name is null ? $"There is no distribution '{name}'.{Spelling.Suggest(name, Laws.Select(known => known.Name))}"
            : arguments.Length != law.Count ? $"{name} takes {law.Count} argument{(law.Count == 1 ? "" : "s")}, not {arguments.Length}."
            : !Fit(law.Name, arguments) ? $"The arguments of '{cell}' are impossible."
            : null;
        return fault is null ? new TimeLaw(law.Name, arguments, parts[1].Success ? Number(parts[1].Value) : 0, parts[2].Success ? Number(parts[2].Value) : 1) : throw new GridException(row, column, fault);
    }

    private static bool Fit(string name, double[] given) => name switch
    {
        "Uniform" => given[0] <= given[1],
        "Triangular" => given[0] <= given[1] && given[1] <= given[2],
        "Normal" or "Lognormal" => given[0] > 0 && given[1] >= 0,
        _ => Array.TrueForAll(given, number => number > 0) && (name != "Erlang" || given[0] % 1 == 0),
    };
}
