using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A whole array as an argument.</summary>
internal sealed class WholeArray(Stretch at, TableVariable variable) : Expr(at)
{
    public TableVariable Variable { get; } = variable;
}

/// <summary>The numbers of a file as an argument.</summary>
internal sealed class FileNumbers(Stretch at, DiskFile file) : Expr(at)
{
    public DiskFile File { get; } = file;
}

/// <summary>A member of the runtime's <c>TraceEnd</c>.</summary>
internal sealed class EndRule(Stretch at, string name) : Expr(at)
{
    public string Name { get; } = name;
}

/// <summary>A distribution as an argument, shifted or scaled perhaps. Nothing is drawn from it there.</summary>
/// <param name="source">A draw, or an operation on a further law and a number.</param>
internal sealed class LawArgument(Expr source) : Expr(source.At, source.Parts)
{
    public Expr Source { get; } = source;
}

/// <summary>Binds the arguments of empirical laws and processes, which are not all numbers.</summary>
internal sealed class InputBinder(ExpressionBinder values, Scope scope, DataFiles data)
{
    /// <summary>What is built once must not depend on what changes. This is known only when every event is bound.</summary>
    public static void CheckFixed(BuiltInCall call)
    {
        foreach (Expr part in call.Parts.SelectMany(argument => argument.SelfAndDescendants()))
        {
            TableVariable? variable = (part as Reference)?.Variable ?? (part as WholeArray)?.Variable;
            if (part is Clock or DiskRead or ListCall or Average or MessageValue or BuiltInCall { Function.Kind: FunctionKind.Draw }
                || (variable is not null && (variable.Lifetime != Lifetime.State || variable.Writes.Exists(write => write.In != RoutineRole.Start))))
            {
                throw part.At.Error($"The arguments of {call.At.Quoted} are read once, but {part.At.Quoted} can change. Use numbers, data, or variables that only the Initialize row sets.");
            }
        }
    }

    public Expr Bind(Mention call, ArgumentKind kind, Expr argument) => kind switch
    {
        ArgumentKind.List => List(call, argument),
        ArgumentKind.Weights => argument is Language.Group ? List(call, argument) : throw argument.At.Error("Discrete takes lists, as in Discrete([10, 20], [0.9, 0.1])."),
        ArgumentKind.ListOrNumber => argument is Language.Group or FileName || Whole(argument, 1) is not null ? List(call, argument) : values.Value(argument),
        ArgumentKind.Array => Whole(argument, 2) ?? throw argument.At.Error($"{call.Name} needs the name of an array with two indices here."),
        ArgumentKind.Matrix => argument is Language.Group { Brackets: Brackets.Square } && argument.Parts.All(row => row is Language.Group)
            ? new Language.Group(argument.At, Brackets.Square, [.. argument.Parts.Select(row => List(call, row))])
            : Whole(argument, 2) ?? throw argument.At.Error($"{call.Name} needs a matrix here: the name of an array with two indices, or rows as in [[-2, 2], [1, -1]]."),
        ArgumentKind.Law => Law(call, values.Value(argument)),
        ArgumentKind.End => argument is Mention { Brackets: Brackets.None } word && Array.Find(["Stop", "Repeat", "Fail"], rule => rule.Equals(word.Name, StringComparison.OrdinalIgnoreCase)) is { } name
            ? new EndRule(argument.At, name)
            : throw argument.At.Error($"{call.Name} needs one of stop, repeat and fail here."),
        _ => values.Value(argument),
    };

    private static bool Draws(Expr value) => value.SelfAndDescendants().Any(part => part is BuiltInCall { Function.Kind: FunctionKind.Draw });

    private static LawArgument Law(Mention call, Expr value) => new(value switch
    {
        BuiltInCall { Function: { Kind: FunctionKind.Draw, Recipe: null or { IsLaw: true }, Transform: not "NextState" }, Stream: null } draw when !draw.Parts.Any(part => part is NamedArgument) => draw,
        Operation { Symbol: "+" or "-" or "*" or "/", Parts: [var law, var number] } pair when !Draws(number) => new Operation(pair.At, pair.Symbol, Law(call, law), number),
        Operation { Symbol: "+" or "-" or "*", Parts: [var number, var law] } pair when !Draws(number) => new Operation(pair.At, pair.Symbol, number, Law(call, law)),
        _ => throw value.At.Error($"{call.Name} needs one distribution here, such as Exp(5) or 2 + 3 * Beta(2, 5), without bounds or a stream."),
    });

    private Expr List(Mention call, Expr list) => list switch
    {
        Language.Group { Brackets: Brackets.Square } => new Language.Group(list.At, Brackets.Square, [.. list.Parts.Select(values.Value)]),
        FileName file => new FileNumbers(list.At, data.Disk(file)),
        _ => Whole(list, 1) ?? throw list.At.Error($"{call.Name} needs a list here: numbers as in [10, 20], the name of an array with one index, or a file's name in quotes."),
    };

    private WholeArray? Whole(Expr name, int rank) =>
        name is Mention { Brackets: Brackets.None } array && scope.Find(array.Name, data.Has(array.Name, rank) ? rank : 0) is { IsQueue: false } variable && variable.Rank == rank ? new WholeArray(name.At, variable) : null;
}
