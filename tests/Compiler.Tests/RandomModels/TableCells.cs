using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Spells a model's expressions and statements as cells, choosing anew each time among the notations that mean the same.</summary>
internal sealed class TableCells(ModelDescription model, Dice dice)
{
    private static readonly string[][] Levels = [["||"], ["&&"], ["==", "!="], ["<", ">", ">="], ["+", "-"], ["*", "%"]];

    private static readonly Dictionary<string, string[]> Spellings = new()
    {
        ["||"] = ["||", "|", "or"],
        ["&&"] = ["&&", "&", "and"],
        ["=="] = ["==", "≡", "="],
        ["!="] = ["!=", "≠", "<>"],
        [">="] = [">=", "≥"],
        ["-"] = ["-", "−", "–"],
        ["*"] = ["*", "×", "·"],
        ["%"] = ["%", "mod"],
    };

    private readonly bool hasDecimalCommas = dice.Chance(0.25);
    private readonly string[] parameterNames = dice.Pick<string[]>(["j", "p", "s"], ["λ", "t₁", "速度"], ["class", "event", "Gamma"]);

    public string Number(double value) => CSharpExpressions.Number(value).Replace('.', hasDecimalCommas ? ',' : '.').Replace('-', dice.Pick('-', '−'));

    public string Head(Routine routine) =>
        routine.Parameters.Count == 0 ? routine.Name : $"{routine.Name}{dice.Pick("", " ")}({string.Join(dice.Pick(",", ", "), parameterNames.Take(routine.Parameters.Count))})";

    public string List(IEnumerable<Expression> items) => string.Join(hasDecimalCommas ? "; " : dice.Pick(", ", "; "), items.Select(Print));

    public string Join(IEnumerable<string> statements) => string.Join(dice.Pick("; ", "; ", ", ", "\n"), statements);

    public string Print(Expression expression) => expression switch
    {
        Constant constant => Number(constant.Value),
        Clock => dice.Pick("CLK", "Clock", "Now"),
        Argument argument => parameterNames[argument.Position],
        Read { Variable: "Line" } => dice.Pick("Line", "(|Line|)"),
        Read read => read.Variable,
        Element element => Indexed(element.Array, Print(RandomExpressions.Remainder(element.Index, LengthOf(element.Array)))),
        Draw draw => Call(draw.DrawKind, List(draw.Parameters.Select(value => new Constant(value)))),
        Binary binary => $"{Operand(binary.Left, LevelOf(binary))} {dice.Pick(Spellings.GetValueOrDefault(binary.Operator, [binary.Operator]))} {Operand(binary.Right, LevelOf(binary) + 1)}",
        _ => throw new ArgumentException($"Unknown expression {expression}."),
    };

    public string Print(Statement statement) => statement switch
    {
        Assign assign => $"{Print(assign.Target)} = {Print(assign.Value)}",
        Increase increase => Step(Print(increase.Target), increase.Amount),
        Enqueue enqueue => $"{dice.Pick("CLK", "(CLK)")} {dice.Pick("→", "->")} {enqueue.Queue}",
        Dequeue dequeue => $"{dequeue.Queue} {dice.Pick("→", "->")} {dice.Pick("since", "(since)")}; {dequeue.Tally} = CLK - since",
        Observe observe => $"{observe.Tally} = {Print(observe.Value)}",
        When guarded when guarded.Then is Dequeue || dice.Chance(0.5) => $"If ({Print(guarded.Condition)}) {{ {Print(guarded.Then)} }}",
        When guarded => $"if ({Print(guarded.Condition)}) {Print(guarded.Then)}",
        StopCall => "Stop()",
        _ => throw new ArgumentException($"Unknown statement {statement}."),
    };

    public string SetUp(Variable variable) => variable.Kind switch
    {
        VariableKind.Array => $"For k = 0{dice.Pick("~", " to ")}{variable.Initial - 1} {{ {Indexed(variable.Name, "k")} = 0 }}",
        VariableKind.Queue => dice.Pick($"{variable.Name} = Φ", $"New {variable.Name}"),
        _ => $"{variable.Name} = {variable.Initial}",
    };

    private static int LevelOf(Binary binary) => Array.FindIndex(Levels, level => level.Contains(binary.Operator));

    private int LengthOf(string array) => model.Variables.Single(variable => variable.Name == array).Initial;

    private string Indexed(string array, string index) => dice.Pick($"{array}[{index}]", $"{array}({index})");

    // Mostly without needless brackets, so that precedence is tested.
    private string Operand(Expression operand, int least) => operand is Binary binary && (LevelOf(binary) < least || dice.Chance(0.2)) ? $"({Print(operand)})" : Print(operand);

    // EXPO(0,5) could also name a stream.
    private string Call(DrawKind distribution, string arguments) => distribution switch
    {
        DrawKind.Exp => $"{dice.Pick("Exp", "Expo", hasDecimalCommas ? "Exp" : "EXPO")}({arguments})",
        DrawKind.Uniform => $"{dice.Pick("Uniform", "Uni", "U", "UNIF")}({arguments})",
        DrawKind.Bernoulli => $"{dice.Pick("Bernoulli", "Ber")}({arguments})",
        _ => $"Discrete([{arguments}])",
    };

    private string Step(string target, int amount) => amount switch
    {
        1 when dice.Chance(0.6) => target + "++",
        -1 => target + dice.Pick("--", "—", " -= 1", $" = {target} - 1"),
        _ => target + dice.Pick($" += {amount}", $" = {target} + {amount}"),
    };
}
