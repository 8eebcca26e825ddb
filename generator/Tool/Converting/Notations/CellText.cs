using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Tool.Converting.Notations;

/// <summary>Writes bound expressions and statements in the cell language again.</summary>
/// <param name="replace">Gives the text for a variable or element, ready to be an operand, or null for its own.</param>
/// <param name="streams">Gives a draw's stream from its distribution, or null to leave it unnamed. It is asked in the order of the ranks.</param>
internal sealed class CellText(ArrayExtents extents, Func<Reference, string?> replace, Func<string, string?>? streams = null)
{
    private const int Choice = 0, Or = 1, And = 2, Equality = 3, Comparison = 4, Sum = 5, Product = 6, Prefix = 7, Atom = 8;

    public static string Of(double number) => double.IsInfinity(number) ? (number < 0 ? "-∞" : "∞") : Literals.Shortest(number);

    public static string OperandOf(double number) => number < 0 ? $"({Of(number)})" : Of(number);

    public static string Of(Role role) => role == Role.TimeAverage ? "time average" : role.ToString().ToLowerInvariant();

    /// <summary>Names each draw by the key that it had.</summary>
    /// <param name="prefix">The routine and the edge's destination.</param>
    /// <param name="named">Is told each name.</param>
    public static Func<string, string?> KeysUnder(string prefix, ICollection<string> named)
    {
        Dictionary<string, int> counts = [];
        return distribution =>
        {
            counts[distribution] = counts.GetValueOrDefault(distribution) + 1;
            string key = $"{prefix}/{distribution}/{Literals.Of(counts[distribution] - 1)}";
            named.Add(key);
            return key;
        };
    }

    public string Value(Expr value) => Write(value, Choice);

    public string Operand(Expr value) => Write(value, Atom);

    /// <summary>A condition that can be joined to others with '&amp;'.</summary>
    public string Conjunct(Expr value) => Write(value, And);

    public string Statements(IEnumerable<Statement> statements) => string.Join("; ", statements.Select(Write));

    private static int LevelOf(Expr value) => value switch
    {
        Number { Value: < 0 } or Operation { Symbol: "-" or "!", Parts.Count: 1 } or Operation { Symbol: "^" } => Prefix,
        Operation { Symbol: "?" } => Choice,
        Operation { Symbol: "||" } => Or,
        Operation { Symbol: "&&" } => And,
        Operation { Symbol: "==" or "!=" } => Equality,
        Operation { IsComparison: true } => Comparison,
        Operation { Symbol: "+" or "-" } => Sum,
        Operation { Symbol: "*" or "/" or "%" } => Product,
        _ => Atom,
    };

    // The name as it was written, if that is one of the function's.
    private static string NameOf(BuiltInCall call) => string.Concat(call.At.Text.TakeWhile(c => char.IsLetterOrDigit(c) || c == '.')) is var written && ReferenceEquals(Functions.Named(written), call.Function)
        ? written
        : Functions.Names.First(name => ReferenceEquals(Functions.Named(name), call.Function));

    private string Write(Expr value, int least) => LevelOf(value) < least ? $"({Write(value, Choice)})" : value switch
    {
        Number number => Of(number.Value),
        Clock => "CLK",
        StopCall => "Stop()",
        Reference reference => replace(reference) ?? reference.Variable.Name + (reference.Parts.Count == 0 ? "" : $"[{List(reference.Parts)}]"),
        Operation { Symbol: "?", Parts: [var test, var then, var otherwise] } => $"{Write(test, Or)} ? {Write(then, Or)} : {Write(otherwise, Choice)}",
        Operation { Symbol: "abs" } bars => bars.Parts[0] is Reference { Variable.IsQueue: true } ? Value(bars.Parts[0]) : $"Math.Abs({Value(bars.Parts[0])})",
        Operation { Parts: [var only] } sign => sign.Symbol + Write(only, Atom),
        Operation { Symbol: "^" } power => $"{Write(power.Parts[0], Atom)}^{Write(power.Parts[1], Atom)}",
        Operation { Parts: [var left, var right] } pair =>
            $"{Write(left, LevelOf(pair) + (pair.IsComparison ? 1 : 0))} {pair.Symbol switch { "&&" => "&", var symbol => symbol }} {Write(right, LevelOf(pair) + 1)}",
        BuiltInCall call => Write(call),
        HalfCall call => $"{call.Method.Name}({List(call.Parts)})",
        Compiler.Readers.Tables.Binding.Average average => $"{(average.OverTime ? "TAV" : "AVE")}({Value(average.Subject)})",
        ListCall call => call.Method switch { "PutLast" => "PUT(FIF", "PutFirst" => "PUT(LIF", "PutIncreasing" => "PUT(INC", "PutDecreasing" => "PUT(DEC", "GetFirst" => "GET(FST", _ => "GET(LST" } + $", {List(call.Parts)})",
        DiskRead read => $"DISK(\"{read.File.Name}\", {List(read.Parts)})",
        WholeArray array => array.Variable.Name,
        FileNumbers or EndRule or LawArgument => value.At.Text,
        NamedArgument named => $"{named.Name}: {List(named.Parts)}",
        ArrayEnd end when extents.Of(end.Array).Ranges[end.Dimension] is (not ArrayEnd, _) range => Operand(end.IsLast ? range.Last : range.First),
        ElementTest { Parts: [Reference element] } when extents.Of(element.Variable) is { IsFull: true } extent =>
            $"({string.Join(" & ", element.Parts.Zip(extent.Ranges, (index, range) => $"{Write(index, Sum)} >= {Operand(range.First)} & {Write(index, Sum)} <= {Operand(range.Last)}"))})",
        ArrayEnd or ElementTest => throw SourceModel.Refusal(value.At, "An event table cannot ask which elements an array has. Write the range out, as in 'k = 1~n'."),
        Group list => $"[{List(list.Parts)}]",
        _ => throw SourceModel.Refusal(value.At, $"{value.At.Quoted} has no counterpart."),
    };

    private string List(IEnumerable<Expr> values) => string.Join(", ", values.Select(Value));

    private string Write(BuiltInCall call)
    {
        string? stream = call.Stream ?? (call.Function.Kind == FunctionKind.Draw ? streams?.Invoke(call.Function.Method) : null);
        string[] arguments = [.. call.Parts.Select(Value), .. stream is null ? [] : new[] { $"stream: \"{stream}\"" }];
        return arguments.Length == 0 ? NameOf(call) : $"{NameOf(call)}({string.Join(", ", arguments)})";
    }

    private string Write(Statement statement) => statement switch
    {
        Assignment { Symbol: "+=" or "-=", Targets: [var target], Value: Number { Value: 1 } } step => Value(target) + new string(step.Symbol[0], 2),
        Assignment set => string.Concat(set.Targets.Select(target => $"{Value(target)} {set.Symbol} ")) + Value(set.Value),
        Branch branch => $"If ({Value(branch.Condition)}) {{ {Statements(branch.Then)} }}" + (branch.Else.Count == 0 ? "" : $" Else {{ {Statements(branch.Else)} }}"),
        Loop loop => $"For {Value(loop.Counter)} = {Value(loop.First)}~{Value(loop.Last)} {{ {Statements(loop.Body)} }}",
        Evaluation call => Value(call.Call),
        Put put => $"({List(put.Values)}) -> {Value(put.Queue)}",
        Take take => $"{Value(take.Queue)} -> ({List(take.Targets)})",
        Empty empty => $"{Value(empty.Queue)} = ∅",
        _ => throw SourceModel.Refusal(statement.At, $"{statement.At.Quoted} has no counterpart."),
    };
}
