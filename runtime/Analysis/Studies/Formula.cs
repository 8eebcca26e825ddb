using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Compiled.Simulation;

/// <summary>An expression over statistics and parameters, with a value in each replication.</summary>
internal sealed partial class Formula
{
    private static readonly Dictionary<string, (int Least, int Most, Func<double[], double> Apply)> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["min"] = (2, 99, values => values.Aggregate(Math.Min)),
        ["max"] = (2, 99, values => values.Aggregate(Math.Max)),
        ["abs"] = (1, 1, values => Math.Abs(values[0])),
        ["sqrt"] = (1, 1, values => Math.Sqrt(values[0])),
        ["log"] = (1, 1, values => Math.Log(values[0])),
    };

    private readonly Queue<string> tokens;
    private readonly List<string> names = [];
    private readonly Func<double[], double> root;

    /// <param name="text">As the user wrote it.</param>
    /// <param name="isConstraint">Whether it compares two sides. Its value is then how far it is from holding, which is at most zero where it holds.</param>
    public Formula(string text, bool isConstraint = false)
    {
        (Text, tokens) = (text, new Queue<string>(Tokens().Matches(text).Select(token => token.Value)));
        root = Sum();
        if (isConstraint)
        {
            string comparison = tokens.TryDequeue(out string? token) && token is "<" or "<=" or ">" or ">=" ? token : throw Wrong("it needs one of <=, >=, < and >");
            (Func<double[], double> left, Func<double[], double> right) = (root, Sum());
            root = values => ((comparison[0] == '<' ? 1 : -1) * (left(values) - right(values))) is var excess && excess == 0 && comparison.Length == 1 ? 1e-300 : excess;
        }

        _ = tokens.TryPeek(out string? stray) ? throw Wrong($"'{stray}' is not expected there") : 0;
    }

    public string Text { get; }

    /// <summary>Its value, if it needs only parameters.</summary>
    public double? ValueOf(IReadOnlyDictionary<string, object?> parameters) =>
        names.ConvertAll(name => Parameter(parameters, name)) is var values && !values.Contains(null) ? root([.. values.Select(value => value!.Value)]) : null;

    /// <summary>One per replication, or per antithetic pair.</summary>
    public double[] Observations(RunResult result)
    {
        Func<int, double>[] sources = [.. names.Select(name => SourceOf(result, name))];
        double[] values = [.. Enumerable.Range(0, result.Replications).Select(replication => root(Array.ConvertAll(sources, source => source(replication))))];
        return result.Antithetic ? StatisticColumn.PairMeans(values) : values;
    }

    [GeneratedRegex(@"`[^`]*`|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[\p{L}_](\w|\.|\[[^\]]*\])*|[<>]=|\S")]
    private static partial Regex Tokens();

    private static double? Parameter(IReadOnlyDictionary<string, object?> parameters, string name)
    {
        int bracket = name.EndsWith(']') ? name.LastIndexOf('[') : -1;
        object? value = parameters.GetValueOrDefault(name) ?? (bracket > 0 && parameters.GetValueOrDefault(name[..bracket]) is Array array
            && int.TryParse(name[(bracket + 1)..^1], CultureInfo.InvariantCulture, out int index) && (uint)index < array.Length ? array.GetValue(index) : null);
        return value is IConvertible number and not (string or char) ? number.ToDouble(CultureInfo.InvariantCulture) : null;
    }

    private Func<int, double> SourceOf(RunResult result, string name) =>
        Parameter(result.Parameters, name) is { } value ? _ => value
        : result.Statistics.FirstOrDefault(statistic => statistic.Name == name) is { } found ? replication => found.Values[replication]
        : throw new UsageException($"'{Text}': {result.Model} has no statistic or number parameter '{name}'.{Spelling.Suggest(name, result.Statistics.Select(statistic => statistic.Name).Concat(result.Parameters.Keys))}");

    private UsageException Wrong(string cause) => new($"'{Text}' cannot be read: {cause}.");

    private bool Takes(string token) => tokens.TryPeek(out string? next) && next == token && tokens.TryDequeue(out _);

    private Func<double[], double> Sum() => Chain(Product, "+", (a, b) => a + b, "-", (a, b) => a - b);

    private Func<double[], double> Product() => Chain(Power, "*", (a, b) => a * b, "/", (a, b) => a / b);

    private Func<double[], double> Chain(Func<Func<double[], double>> operand, string first, Func<double, double, double> ofFirst, string second, Func<double, double, double> ofSecond)
    {
        Func<double[], double> sofar = operand();
        while ((Takes(first) ? ofFirst : Takes(second) ? ofSecond : null) is { } apply)
        {
            (Func<double[], double> left, Func<double[], double> right) = (sofar, operand());
            sofar = values => apply(left(values), right(values));
        }

        return sofar;
    }

    private Func<double[], double> Power()
    {
        _ = RuntimeHelpers.TryEnsureSufficientExecutionStack() ? 0 : throw Wrong("it is nested too deeply");
        if (Takes("-") && Power() is var negated)
        {
            return values => -negated(values);
        }

        Func<double[], double> basis = Operand();
        return Takes("^") && Power() is var exponent ? values => Math.Pow(basis(values), exponent(values)) : basis;
    }

    private Func<double[], double> Operand()
    {
        string token = tokens.TryDequeue(out string? next) ? next : throw Wrong("it ends too early");
        if (token == "(")
        {
            return Sum() is var inner && Takes(")") ? inner : throw Wrong("a bracket is not closed");
        }

        if (token[0] is '.' or (>= '0' and <= '9') && double.TryParse(token, CultureInfo.InvariantCulture, out double number))
        {
            return _ => number;
        }

        if (Takes("("))
        {
            return Call(token);
        }

        int index = names.Count;
        names.Add(token is ['`', .. var quoted, '`'] ? quoted : char.IsLetter(token[0]) || token[0] == '_' ? token : throw Wrong($"'{token}' is not expected there"));
        return values => values[index];
    }

    private Func<double[], double> Call(string name)
    {
        (int least, int most, Func<double[], double> apply) = Functions.TryGetValue(name, out var known) ? known : throw Wrong($"there is no function '{name}', only {string.Join(", ", Functions.Keys)}");
        List<Func<double[], double>> arguments = [Sum()];
        while (Takes(","))
        {
            arguments.Add(Sum());
        }

        return !Takes(")") ? throw Wrong("a bracket is not closed")
            : arguments.Count < least || arguments.Count > most ? throw Wrong($"{name} has the wrong number of arguments")
            : values => apply([.. arguments.Select(argument => argument(values))]);
    }
}
