using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Tool.Converting.Notations.Nets;

/// <summary>Runs a model's Initialize row, and then computes the values that no activity can change.</summary>
internal sealed class StartValues
{
    private const int MostSteps = 1_000_000;

    private readonly Dictionary<(TableVariable, string), double> values = [];
    private readonly Dictionary<(TableVariable, int), (double First, double Last)> extents = [];
    private readonly bool hasStarted;
    private int steps;

    public StartValues(BoundModel model)
    {
        foreach (TableVariable variable in model.Variables)
        {
            IEnumerable<(int[] Indices, double Value)> given = variable.Setting is { } setting ? [([], setting)] : variable.Data ?? [];
            given.Where(entry => !double.IsNaN(entry.Value)).ToList().ForEach(entry => Set(variable, [.. entry.Indices.Select(index => (double)index)], entry.Value));
        }

        Run(model.Routines[0].Body);
        hasStarted = true;
    }

    /// <summary>The variables whose values have gone into a result, so that <c>--set</c> could no longer change them everywhere.</summary>
    public HashSet<TableVariable> Consumed { get; } = [];

    /// <summary>The candidates that the start lists.</summary>
    public List<(string Name, double[] Arguments)> Enabled { get; } = [];

    /// <summary>Gives a parameter or a counter its value.</summary>
    public void Bind(TableVariable local, double value) => values[(local, "")] = value;

    /// <summary>Which element a reference means, as in <c>[2,1]</c>.</summary>
    public string SubscriptOf(Reference use) => Subscript(use.Parts.Select(Required));

    public double First(Reference use) => values.TryGetValue((use.Variable, SubscriptOf(use)), out double value) ? value
        : throw SourceModel.Refusal(use.At, $"The Initialize row gives '{use.Variable.Name}{SubscriptOf(use)}' no number.");

    public double Required(Expr value) => Of(value) ?? throw SourceModel.Refusal(value.At, $"{value.At.Quoted} is not known before the run, but a net's arcs and marking are fixed.");

    /// <summary>Null if it is known only during the run.</summary>
    public double? Of(Expr value) => value switch
    {
        Number number => number.Value,
        Reference use => Read(use),
        ElementTest { Parts: [Reference element] } => All(element.Parts) is { } indices ? Truth(values.ContainsKey((element.Variable, Subscript(indices)))) : null,
        ArrayEnd end => extents.TryGetValue((end.Array, end.Dimension), out (double First, double Last) range) ? (end.IsLast ? range.Last : range.First) : null,
        Operation { Symbol: "&&" or "||" } logic => Of(logic.Parts[0]) is not { } left ? null : (left != 0) == (logic.Symbol == "||") ? Truth(left != 0) : Of(logic.Parts[1]) is { } right ? Truth(right != 0) : null,
        Operation { Symbol: "?" } choice => Of(choice.Parts[0]) is { } test ? Of(choice.Parts[test != 0 ? 1 : 2]) : null,
        Operation operation => All(operation.Parts) is { } operands ? Compute(operation.Symbol, operands) : null,
        BuiltInCall { Function.Kind: not FunctionKind.Draw } call => All(call.Parts) is { } arguments ? Compute(call.Function.Method, arguments) : null,
        _ => null,
    };

    /// <summary>Visits each combination of some counters' values, the last changing fastest.</summary>
    public void ForEach(IReadOnlyList<(Expr Counter, Expr First, Expr Last)> loops, Action visit, int level = 0)
    {
        if (level == loops.Count)
        {
            visit();
            return;
        }

        for (double at = Required(loops[level].First), last = Required(loops[level].Last); at <= last; at++)
        {
            Bind(((Reference)loops[level].Counter).Variable, ++steps <= MostSteps ? at : throw SourceModel.Refusal(loops[level].Last.At, "The loops take more than a million steps."));
            ForEach(loops, visit, level + 1);
        }
    }

    private static string Subscript(IEnumerable<double> indices) => string.Join(',', indices.Select(index => CellText.Of(index + 0))) is { Length: > 0 } list ? $"[{list}]" : "";

    private static double Truth(bool holds) => holds ? 1 : 0;

    private static double? Compute(string operation, double[] x) => (operation, x) switch
    {
        ("-", [var only]) => -only,
        ("!", _) => Truth(x[0] == 0),
        ("+", _) => x[0] + x[1],
        ("-", _) => x[0] - x[1],
        ("*", _) => x[0] * x[1],
        ("/", _) => x[0] / x[1],
        ("%", _) => x[0] % x[1],
        ("==", _) => Truth(x[0] == x[1]),
        ("!=", _) => Truth(x[0] != x[1]),
        ("<", _) => Truth(x[0] < x[1]),
        ("<=", _) => Truth(x[0] <= x[1]),
        (">", _) => Truth(x[0] > x[1]),
        (">=", _) => Truth(x[0] >= x[1]),
        ("^" or "Pow", _) => Math.Pow(x[0], x[1]),
        ("abs" or "Abs", _) => Math.Abs(x[0]),
        ("Min", _) => x.Min(),
        ("Max", _) => x.Max(),
        ("Floor", _) => Math.Floor(x[0]),
        ("Ceiling", _) => Math.Ceiling(x[0]),
        ("Truncate", _) => Math.Truncate(x[0]),
        ("Round", _) => Math.Round(x[0], MidpointRounding.AwayFromZero),
        ("Sqrt", _) => Math.Sqrt(x[0]),
        ("Exp", _) => Math.Exp(x[0]),
        ("Log", _) => Math.Log(x[0]),
        _ => null,
    };

    private double[]? All(IEnumerable<Expr> parts) => parts.Select(Of).ToList() is var found && found.TrueForAll(value => value is not null) ? [.. found.Select(value => value!.Value)] : null;

    private double? Read(Reference use)
    {
        if (use.Variable.IsQueue || (hasStarted && (SourceModel.IsChanged(use.Variable) || use.Variable.Lifetime == Lifetime.Scratch)) || All(use.Parts) is null)
        {
            return null;
        }

        Consumed.Add(use.Variable);
        return First(use);
    }

    private void Set(TableVariable variable, double[] indices, double value)
    {
        values[(variable, Subscript(indices))] = value;
        foreach ((double index, int axis) in indices.Select((index, axis) => (index, axis)))
        {
            (double first, double last) = extents.GetValueOrDefault((variable, axis), (index, index));
            extents[(variable, axis)] = (Math.Min(first, index), Math.Max(last, index));
        }
    }

    private void Run(IEnumerable<Statement> statements)
    {
        foreach (Statement statement in statements)
        {
            switch (statement)
            {
                case Assignment set:
                    double value = Required(set.Value);
                    foreach (Reference target in set.Targets.Cast<Reference>())
                    {
                        Set(target.Variable, [.. target.Parts.Select(Required)], set.Symbol == "=" ? value : Compute(set.Symbol[..1], [Required(target), value])!.Value);
                    }

                    break;
                case Branch branch:
                    Run(Required(branch.Condition) != 0 ? branch.Then : branch.Else);
                    break;
                case Loop loop:
                    ForEach([(loop.Counter, loop.First, loop.Last)], () => Run(loop.Body));
                    break;
                case ArcSignal { Kind: SignalKind.List } signal:
                    Enabled.Add((signal.Name, [.. signal.Arguments.Select(Required)]));
                    break;
                default:
                    throw SourceModel.Refusal(statement.At, $"{statement.At.Quoted} does more than count tokens, which are all alike in a net.");
            }
        }
    }
}
