using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes bound expressions as C#. Arithmetic is in doubles, except for sums that become an index.</summary>
internal sealed partial class ExpressionWriter(ClassNames names)
{
    private const int Choice = 0, Or = 1, And = 2, Equality = 3, Comparison = 4, Sum = 5, Product = 6, Prefix = 7, Atom = 8;

    private static readonly Regex Slot = new(@"\{(\d)(:w)?\}");

    private enum Kind
    {
        Bool,
        Int,
        Real,
    }

    /// <summary>What stands for the record that has just been taken from a queue.</summary>
    public Dictionary<TableVariable, string> Taken { get; } = [];

    public static string Literal(double value) => double.IsNaN(value) || double.IsInfinity(value) ? Literals.Of(value)
        : Literals.Shortest(value) is var text && (IndexTypes.IsSmallWhole(value) || text.IndexOfAny(['.', 'E']) >= 0) ? text : text + ".0";

    public string Condition(Expr value) => AsBool(Write(value)).Text;

    /// <summary>An int or a double.</summary>
    public string Number(Expr value) => AsNumber(Write(value)).Text;

    public string Whole(Expr value) => AsNumber(Write(value, forIndex: true)) is var code && code.Kind == Kind.Int ? code.Text : $"{names.Cells}.Whole({code.Text})";

    public string For(TableVariable target, Expr value) => target is { IsIndex: true, Rank: 0 } ? Whole(value) : Number(value);

    /// <summary>The variable or element itself, which must exist.</summary>
    public string Place(Reference reference) => Place(reference.Variable, [.. reference.Parts.Select(Whole)]);

    public string Place(TableVariable variable, string[] indices) => (names.Of(variable), indices) switch
    {
        (var name, [var index]) => $"{name}[{names.Cells}.At({name}, {index})]",
        (var name, [var row, var column]) when names.Identifiers.Fresh("column") is var local => $"{name}[{names.Cells}.At({name}, {row}, {column}, out int {local}), {local}]",
        (var name, [var row, var column, var layer]) when (names.Identifiers.Fresh("column"), names.Identifiers.Fresh("layer")) is var (second, third) =>
            $"{name}[{names.Cells}.At({name}, {row}, {column}, {layer}, out int {second}, out int {third}), {second}, {third}]",
        (var name, _) => name,
    };

    /// <summary>The value of a variable or element, or the length of a queue.</summary>
    public string Read(TableVariable variable, string[] indices) => variable.IsQueue ? Place(variable, indices) + ".Count"
        : indices.Length == 0 ? names.Of(variable)
        : $"{names.Cells}.Get({names.Of(variable)}, {string.Join(", ", indices)})";

    public string Call(Expr call) => call is StopCall ? names.BuiltIn("Stop") + "()" : Write(call).Text;

    private static string In(Code code, int level) => code.Level < level ? $"({code.Text})" : code.Text;

    private static Code AsBool(Code code) => code.Kind == Kind.Bool ? code : new($"{In(code, Comparison)} != 0", Kind.Bool, Equality);

    private static Code AsNumber(Code code) => code.Kind == Kind.Bool ? new($"{In(code, Or)} ? 1 : 0", Kind.Int, Choice) : code;

    private static Code AsReal(Code code) => AsNumber(code) switch
    {
        { Kind: Kind.Real } real => real,
        var whole when whole.Text.All(char.IsDigit) => new(whole.Text + ".0", Kind.Real, Atom),
        var whole => new($"(double){In(whole, Atom)}", Kind.Real, Prefix),
    };

    private Code Write(Expr value, bool forIndex = false) => value switch
    {
        Number number => new(Literal(number.Value), IndexTypes.IsSmallWhole(number.Value) ? Kind.Int : Kind.Real, number.Value < 0 ? Prefix : Atom),
        Clock => new(names.BuiltIn("Now"), Kind.Real, Atom),
        Reference reference => WriteReference(reference, forIndex),
        Operation operation => WriteOperation(operation, forIndex),
        BuiltInCall call => call.Function.Kind == FunctionKind.Draw ? WriteDraw(call) : WriteMath(call.Function.Method, call.Parts),
        ElementTest { Parts: [Reference element] } => new($"{names.Cells}.Has({names.Of(element.Variable)}, {string.Join(", ", element.Parts.Select(Whole))})", Kind.Bool, Atom),
        ArrayEnd end => new($"{names.Cells}.{(end.IsLast ? "Last" : "First")}({names.Of(end.Array)}, {Literals.Of(end.Dimension)})", Kind.Int, Atom),
        MessageValue given => new(names.MessageValue(given.Position), Kind.Real, Atom),
        FirstItem { Parts: [Reference list] } => new(
            $"{Place(list)}.Count > 0 ? {Place(list)}.Peek(){(list.Variable.Fields.Count > 1 ? ".Item1" : "")} : {Literal(double.PositiveInfinity)}", Kind.Real, Choice),
        HalfCall call => WriteHalfCall(call),
        Average average => WriteAverage(average),
        ListCall call => new($"{names.Field("lists", "", "lists", names.Service("RecordLists"), () => "new()")}.{call.Method}({Whole(call.Parts[0])}, {names.Plain("ENT")}"
            + (call.Method.EndsWith("creasing", StringComparison.Ordinal) ? $", {names.Plain("RNK")})" : ")"), Kind.Int, Atom),
        DiskRead read => new($"{names.Field("disk", read.File.Name, read.File.Name, names.Service("NumberFile"), () => $"new([{string.Join(", ", read.File.Numbers.Select(Literal))}])")}.Read({Whole(read.Parts[0])})", Kind.Real, Atom),
        NamedArgument named => new($"{named.Name}: {Number(named.Parts[0])}", Kind.Real, Atom),
        _ => new(WriteInputArgument(value) ?? $"[{string.Join(", ", value.Parts.Select(Number))}]", Kind.Real, Atom),
    };

    // Elements and records are stored as doubles, also where they are known to be whole.
    private Code WriteReference(Reference reference, bool forIndex)
    {
        TableVariable variable = reference.Variable;
        bool isField = variable.Lifetime == Lifetime.RecordField;
        string text = isField ? Taken[variable] : Read(variable, [.. reference.Parts.Select(Whole)]);
        return variable.IsQueue || (variable.Rank == 0 && !isField && MemberWriter.IsInt(variable)) ? new(text, Kind.Int, Atom)
            : variable.IsIndex && forIndex ? new("(int)" + text, Kind.Int, Prefix)
            : new(text, Kind.Real, Atom);
    }

    private Code WriteOperation(Operation operation, bool forIndex)
    {
        (string symbol, IReadOnlyList<Expr> parts) = (operation.Symbol, operation.Parts);
        switch (symbol)
        {
            case "!":
                return new("!" + In(AsBool(Write(parts[0])), Prefix), Kind.Bool, Prefix);
            case "&&" or "||":
                int logic = symbol == "&&" ? And : Or;
                return new($"{In(AsBool(Write(parts[0])), logic)} {symbol} {In(AsBool(Write(parts[1])), logic + 1)}", Kind.Bool, logic);
            case "?":
                (Code test, Code then, Code otherwise) = (AsBool(Write(parts[0])), AsNumber(Write(parts[1], forIndex)), AsNumber(Write(parts[2], forIndex)));
                return new($"{In(test, Or)} ? {In(then, Or)} : {otherwise.Text}", then.Kind == otherwise.Kind ? then.Kind : Kind.Real, Choice);
            case "abs":
                return parts[0] is Reference { Variable.IsQueue: true } ? Write(parts[0]) : WriteMath("Abs", parts);
            case "^":
                return WriteMath("Pow", parts);
            case "-" when parts.Count == 1:
                Code negated = AsNumber(Write(parts[0], forIndex));
                return new("-" + In(negated, Atom), negated.Kind, Prefix);
        }

        bool wholeSum = forIndex && symbol is "+" or "-";
        (Code left, Code right) = (AsNumber(Write(parts[0], wholeSum)), AsNumber(Write(parts[1], wholeSum)));
        if (operation.IsComparison)
        {
            // In a list, C# would read "a < b, c > (d)" as a generic call.
            return symbol == ">" && In(right, Sum)[0] == '('
                ? new($"({In(left, Sum)} > {In(right, Sum)})", Kind.Bool, Atom)
                : new($"{In(left, Sum)} {symbol} {In(right, Sum)}", Kind.Bool, symbol is "==" or "!=" ? Equality : Comparison);
        }

        int level = symbol is "+" or "-" ? Sum : Product;
        bool staysWhole = left.Kind == Kind.Int && right.Kind == Kind.Int && (wholeSum || (symbol == "%" && parts[1].Constant > 0));
        return new($"{In(staysWhole || right.Kind == Kind.Real ? left : AsReal(left), level)} {symbol} {In(right, level + 1)}", staysWhole ? Kind.Int : Kind.Real, level);
    }

    private Code WriteMath(string method, IReadOnlyList<Expr> arguments)
    {
        string[] reals = [.. arguments.Select(argument => AsReal(Write(argument)).Text)];
        return new(
            reals.Length > 2 ? $"{names.Cells}.{method}([{string.Join(", ", reals)}])"
            : $"{names.Math}.{method}({string.Join(", ", reals)}{(method == "Round" ? ", global::System.MidpointRounding.AwayFromZero" : "")})",
            Kind.Real,
            Atom);
    }

    private string DrawArguments(BuiltInCall call)
    {
        string Filled(Match slot) => slot.Groups[2].Success ? Whole(call.Parts[slot.Value[1] - '0']) : Number(call.Parts[slot.Value[1] - '0']);
        return string.Join(", ", call.Function.Method == "Discrete" ? call.Parts.Select(Number)
            : call.Parts.OfType<NamedArgument>().Select(Number).Prepend(Slot.Replace(call.Function.Pattern, Filled)));
    }

    private Code WriteDraw(BuiltInCall call)
    {
        Function function = call.Function;
        if (function.Recipe is { IsLaw: false } process)
        {
            return new($"{Kept(call, process)}.Next()", Kind.Real, Atom);
        }

        string method = call.Stream is not { } stream ? names.BuiltIn(function.Method)
            : $"{names.Field("stream", stream, "stream" + stream, names.Api("RandomStream"), () => $"new({Literals.Of(stream)})")}.{function.Method}";
        string draw = $"{method}({DrawArguments(call)})";
        return function switch
        {
            { Recipe: { } law } => new($"{Kept(call, law)}.Quantile({draw})", Kind.Real, Atom),
            { Transform: { } transform } => new(
                $"{names.Cells}.{transform}({draw}, {(call.Parts is [WholeArray matrix, var row] ? $"{names.Of(matrix.Variable)}, {Whole(row)}" : $"[{string.Join(", ", call.Parts.Select(Number))}]")})", Kind.Real, Atom),
            { Method: "Bernoulli" } => new(draw, Kind.Bool, Atom),
            _ => new(draw, function.GivesCount || (function.Method == "Discrete" && call.Parts.Count(part => part is not NamedArgument) == 1) ? Kind.Int : Kind.Real, Atom),
        };
    }

    private Code WriteHalfCall(HalfCall call)
    {
        IEnumerable<string> arguments = call.Parts.Zip(call.Method.Parameters, (value, type) => type switch
        {
            "bool" => Condition(value),
            "int" => Whole(value),
            "long" => $"(long)({Whole(value)})",
            "float" => $"(float)({Number(value)})",
            _ => AsReal(Write(value)).Text,
        });
        string text = $"{Literals.Identifier(call.Method.Name)}({string.Join(", ", arguments)})";
        return call.Method.Returns switch
        {
            "bool" => new(text, Kind.Bool, Atom),
            "int" => new(text, Kind.Int, Atom),
            "double" or "void" => new(text, Kind.Real, Atom),
            _ => new("(double)" + text, Kind.Real, Prefix),
        };
    }

    private Code WriteAverage(Average average)
    {
        TableVariable variable = average.Subject.Variable;
        string[] indices = [.. average.Subject.Parts.Select(Whole)];
        string[] arguments = average.OverTime ? [Read(variable, indices), names.BuiltIn("Now"), .. indices] : indices;
        return new($"{names.History(variable)}.{(average.OverTime ? "TimeAverage" : "Mean")}({string.Join(", ", arguments)})", Kind.Real, Atom);
    }

    private readonly record struct Code(string Text, Kind Kind, int Level);
}
