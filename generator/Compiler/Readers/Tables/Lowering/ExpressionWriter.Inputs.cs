using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

// Empirical laws and processes. Each is made at its first call, when the settings and the data have their values.
internal sealed partial class ExpressionWriter
{
    private static readonly Regex TypeSlot = new(@"@(\w+)");
    private static readonly Regex ArgumentSlot = new(@"\{(\d)(\.\.)?\}");

    private string Kept(BuiltInCall call, Recipe recipe)
    {
        string key = recipe.IsLaw ? call.At.Text : $"{call.Stream} {recipe.Code} {string.Concat(call.Parts.SelectMany(part => part.At.Text.Append(',')).Where(c => !char.IsWhiteSpace(c)))}";
        string field = names.LateField(key, char.ToLowerInvariant(recipe.Type[0]) + recipe.Type[1..], names.Api(recipe.Type));
        bool namesStream = !recipe.IsLaw && recipe.Type != "RecordedTrace";
        return $"({field} ??= {Make(call, recipe)}{(namesStream ? $" {{ Stream = {Literals.Of(call.Stream!)} }}" : "")})";
    }

    private string Make(BuiltInCall call, Recipe recipe) => ArgumentSlot.Replace(
        TypeSlot.Replace(recipe.Code, type => type.Value == "@Cells" ? names.Cells : names.Api(type.Groups[1].Value)),
        slot => slot.Groups[2].Success ? string.Concat(call.Parts.Skip(slot.Value[1] - '0').Select(part => ", " + Number(part))) : Argument(call, slot.Value[1] - '0'));

    private string Argument(BuiltInCall call, int position) =>
        call.Function.KindOf(position) == ArgumentKind.ListOrNumber && call.Parts[position] is not (Language.Group or WholeArray or FileNumbers) ? $"[{Number(call.Parts[position])}]" : Number(call.Parts[position]);

    private string? WriteInputArgument(Expr value) => value switch
    {
        WholeArray array => $"{names.Cells}.{(array.Variable.Rank == 1 ? "Elements" : "Rows")}({names.Of(array.Variable)})",
        FileNumbers { File: var file } => names.Field("numbers", file.Name, file.Name, "double[]", () => $"[{string.Join(", ", file.Numbers.Select(Literal))}]"),
        EndRule rule => $"{names.Api("TraceEnd")}.{rule.Name}",
        LawArgument { Source: BuiltInCall call } => WriteLaw(call),
        LawArgument { Source: Operation { Parts: [LawArgument law, var number] } pair } => pair.Symbol switch
        {
            "+" => $"{Number(law)}.Shift({Number(number)})",
            "-" => $"{Number(law)}.Shift(-({Number(number)}))",
            "*" => $"{Number(law)}.Scale({Number(number)})",
            _ => $"{Number(law)}.Scale(1.0 / ({Number(number)}))",
        },
        LawArgument { Source: Operation { Parts: [var number, var law] } pair } =>
            $"{Number(law)}{(pair.Symbol == "-" ? ".Scale(-1)" : "")}.{(pair.Symbol == "*" ? "Scale" : "Shift")}({Number(number)})",
        _ => null,
    };

    private string WriteLaw(BuiltInCall call)
    {
        string Every(int step, int from) => string.Join(", ", call.Parts.Where((_, i) => i % step == from).Select(Number));
        return call.Function.Recipe is { } recipe ? Make(call, recipe) : call.Function.Transform switch
        {
            "Steps" => $"{names.Cells}.StepLaw([{Every(1, 0)}])",
            "Lines" => $"{names.Api("Distribution")}.Continuous([{Every(2, 0)}], [{Every(2, 1)}])",
            "Johnson" => $"{names.Api("Distribution")}.Johnson({Every(1, 0)})",
            _ => $"{names.Api("Distribution")}.{call.Function.Method}({DrawArguments(call)})",
        };
    }
}
