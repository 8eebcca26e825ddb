using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Gives the names in an expression their meaning.</summary>
internal sealed class ExpressionBinder
{
    private readonly Scope scope;
    private readonly CallBinder calls;
    private bool inFormula;
    private bool inDelay;

    public ExpressionBinder(Scope scope, DataFiles data, CSharpHalf? half) => (this.scope, calls) = (scope, new CallBinder(this, scope, data, half));

    /// <summary>Every value that is used as an index or a loop's bound.</summary>
    public List<Expr> Indices { get; } = [];

    /// <summary>The calls whose arguments are read only once.</summary>
    public List<BuiltInCall> Inputs { get; } = [];

    /// <summary>While the initial row is bound outside any loop: the variables that it has set so far.</summary>
    public HashSet<TableVariable>? SetSoFar { get; set; }

    public Expr Delay(Expr delay)
    {
        inDelay = true;
        try
        {
            return Value(delay);
        }
        finally
        {
            inDelay = false;
        }
    }

    public Expr Value(Expr expression) => expression switch
    {
        Number or MessageValue => expression,
        FirstItem first => new FirstItem(first.At, Place(first.Parts[0])),
        Operation { Symbol: "==" or "!=", Parts: [var left, var right] } test when scope.IsEmptyQueue(right) => new Operation(test.At, test.Symbol, Value(left), new Number(right.At, 0)),
        Operation operation => new Operation(operation.At, operation.Symbol, [.. operation.Parts.Select(Value)]),
        Mention mention => Bind(mention) is not (StopCall or HalfCall { Method.Returns: "void" }) and var bound ? bound : throw mention.At.Error($"'{mention.Name}' gives no value."),
        ElementTest test => new ElementTest(Place(test.Parts[0])),
        OpenEnd end => Bind(end),
        Group { Brackets: Brackets.Square } => throw expression.At.Error("Only a distribution or a process takes a list. Set an array's elements one by one, or in a data table."),
        NamedArgument named => throw named.At.Error("Only a distribution takes a named argument: atLeast, atMost or stream."),
        FileName => throw expression.At.Error("A cell has numbers, not text. Only Read, DISK and the functions of lists take the name of a file."),
        _ => throw expression.At.Error("Values in brackets can only be put into a queue or taken from one."),
    };

    /// <summary>Binds a variable or an element that is to be changed, or whose history is asked for.</summary>
    public Reference Place(Expr expression) => expression switch
    {
        Mention mention when scope.Find(mention.Name, mention.Parts.Count) is { } variable => Refer(mention, variable),
        Mention mention when scope.Formulas.ContainsKey(mention.Name) => throw mention.NameAt.Error($"'{mention.Name}' is the name of a delay or a distribution, so it cannot be changed."),
        Mention mention when !Scope.IsReserved(mention.Name) && scope.ConstantOf(mention.Name) is null => Place(scope.Correct(mention)),
        _ => throw expression.At.Error($"{expression.At.Quoted} is not a variable."),
    };

    /// <summary>Binds a name or a call, which may have no value.</summary>
    public Expr Bind(Mention mention)
    {
        bool mayBeCall = mention.Brackets == Brackets.Round && scope.Variable(mention.Name) is not { Rank: > 0 };
        if (mayBeCall && calls.Bind(mention) is { } call)
        {
            return call;
        }

        if (scope.Find(mention.Name, mention.Parts.Count) is { } variable && !(mayBeCall && variable.Rank == 0 && Functions.InsteadOf(mention.Name) is not null))
        {
            return variable is { Rank: 0, IsQueue: false, Setting: null, Lifetime: Lifetime.State or Lifetime.Scratch } && SetSoFar?.Contains(variable) == false
                ? throw mention.At.Error($"'{mention.Name}' is read before the Initialize row has set it.", Rules.UnknownName)
                : Refer(mention, variable);
        }

        return mention switch
        {
            { Brackets: Brackets.Round } when scope.Respell(mention.Name) is not { } name || scope.Find(name, mention.Parts.Count) is not { Rank: > 0 } || Functions.InsteadOf(mention.Name) is not null =>
                throw calls.Unknown(mention),
            { Brackets: Brackets.Square } when calls.Exists(mention.Name) && scope.Respell(mention.Name) is null =>
                throw mention.At.Error($"There is no array '{mention.Name}'. The function takes round brackets.", Rules.UnknownName),
            { Brackets: not Brackets.None } => Bind(scope.Correct(mention)),
            _ when scope.Formulas.TryGetValue(mention.Name, out Formula? formula) => Expand(mention, formula),
            _ when scope.ConstantOf(mention.Name) is { } constant => new Number(mention.At, constant),
            _ when Scope.IsClock(mention.Name) => new Clock(mention.At),
            _ when scope.IsEmptyQueue(mention) => throw mention.At.Error($"'{mention.Name}' is the empty queue. It can only be assigned to a queue or compared with one."),
            { Name: "RND" or "Stop" } => calls.Bind(mention)!,
            _ when calls.Exists(mention.Name) => throw mention.At.Error($"'{mention.Name}' has no value. If you mean the function, it needs brackets.", Rules.UnknownName),
            _ => Bind(scope.Correct(mention)),
        };
    }

    private Expr Bind(OpenEnd end)
    {
        TableVariable array = scope.Find(end.Array!.Name, end.Array.Parts.Count) is { } found && found.Rank == end.Array.Parts.Count ? found : Place(end.Array).Variable;
        return array is { Data: not null, Writes.Count: 0 } && ArrayExtents.OfData(array, end.Dimension, end.At) is var (first, last)
            ? (end.IsLast ? last : first)
            : new ArrayEnd(end.At, array, end.Dimension, end.IsLast);
    }

    private Reference Refer(Mention mention, TableVariable variable)
    {
        if (mention.Parts.Count != variable.Rank || (variable.Rank == 0 && mention.Brackets != Brackets.None))
        {
            string has = variable.Rank switch { 0 => "no index", 1 => "one index", 2 => "two indices", _ => "three indices" };
            throw mention.At.Error($"'{variable.Name}' has {has}, as in cell {variable.At.Place.Cell}.");
        }

        Expr[] indices = [.. mention.Parts.Select(Value)];
        Indices.AddRange(indices);
        return indices.FirstOrDefault(index => index.Constant is { } number && (number < 0 || number != Math.Floor(number))) is { } bad
            ? throw bad.At.Error("An index is a whole number, 0 or more.")
            : new Reference(mention.At, variable, indices);
    }

    private Expr Expand(Mention use, Formula formula)
    {
        string? fault = inFormula ? $"One named delay or distribution cannot use another, as this uses '{use.Name}'."
            : formula.IsDelay && !inDelay ? $"'{use.Name}' names a delay, which is drawn anew at each use. To use one value twice, assign it in the state change."
            : formula.Rival is { } rival ? $"'{use.Name}' has two meanings, in cells {formula.Value.At.Place.Cell} and {rival.At.Place.Cell}."
            : null;
        inFormula = fault is null ? true : throw use.At.Error(fault);
        try
        {
            return Value(formula.Value);
        }
        finally
        {
            inFormula = false;
        }
    }
}
