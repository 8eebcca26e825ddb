using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>
/// Every number of a table is real. This finds the variables that feed an index, whose settings must
/// be whole, and those among them that can be ints with no change of meaning.
/// </summary>
internal static class IndexTypes
{
    private const double LargestLiteral = 1e6;

    public static bool IsSmallWhole(double number) => Math.Abs(number) <= LargestLiteral && number == Math.Floor(number);

    public static void Infer(IEnumerable<Expr> indices)
    {
        Reach(indices, throughAnySize: true).ForEach(variable => variable.FeedsIndex = true);

        // Assume that all are whole, and withdraw that from each that has another source, and from what it feeds.
        List<TableVariable> candidates = Reach(indices, throughAnySize: false).FindAll(variable => !variable.IsQueue && variable.Lifetime != Lifetime.LoopCounter);
        candidates.ForEach(variable => variable.IsIndex = true);
        ILookup<TableVariable, TableVariable> feeds = candidates
            .SelectMany(target => target.Sources.SelectMany(source => Operands(source, throughAnySize: true)), (target, source) => (target, source))
            .ToLookup(pair => pair.source, pair => pair.target);
        var pending = new Stack<TableVariable>(candidates.Where(variable => !variable.Sources.TrueForAll(IsWhole)
            || (variable.Setting is { } setting && !IsSmallWhole(setting)) || variable.Data?.All(entry => IsSmallWhole(entry.Value)) == false || variable.Name is "ENT"));
        while (pending.Count > 0)
        {
            TableVariable real = pending.Pop();
            foreach (TableVariable fed in real.IsIndex ? feeds[real] : [])
            {
                pending.Push(fed);
            }

            real.IsIndex = false;
        }
    }

    private static bool IsWhole(Expr value) => value switch
    {
        Number number => IsSmallWhole(number.Value),
        Reference reference => reference.Variable.IsIndex || reference.Variable.IsQueue,
        Operation { IsLogical: true } => true,
        Operation { Symbol: "?" } choice => IsWhole(choice.Parts[1]) && IsWhole(choice.Parts[2]),
        Operation { Symbol: "+" or "-" or "*" or "abs" } or BuiltInCall { Function.Kind: FunctionKind.Picking } => value.Parts.All(IsWhole),
        Operation { Symbol: "%", Parts: [var left, { Constant: > 0 } right] } => IsWhole(left) && IsWhole(right),
        BuiltInCall call => call.Function.Kind == FunctionKind.Rounding || call.Function is { Method: "Bernoulli" } or { GivesCount: true } || call is { Function.Method: "Discrete", Parts.Count: 1 },
        _ => false,
    };

    // A remainder or a minimum is small although its operand may not be.
    private static IEnumerable<TableVariable> Operands(Expr root, bool throughAnySize)
    {
        var pending = new Stack<Expr>([root]);
        while (pending.Count > 0)
        {
            Expr next = pending.Pop();
            if (next is Reference reference)
            {
                yield return reference.Variable;
            }

            foreach (Expr part in next switch
            {
                Operation { Symbol: "+" or "-" or "*" or "abs" } => next.Parts,
                Operation { Symbol: "?" } => next.Parts.Skip(1),
                Operation { Symbol: "%" } or BuiltInCall { Function.Kind: FunctionKind.Picking } when throughAnySize => next.Parts,
                _ => [],
            })
            {
                pending.Push(part);
            }
        }
    }

    private static List<TableVariable> Reach(IEnumerable<Expr> indices, bool throughAnySize)
    {
        var seen = new HashSet<TableVariable>();
        List<TableVariable> found = [.. indices.SelectMany(index => Operands(index, throughAnySize)).Where(seen.Add)];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i].Sources.SelectMany(source => Operands(source, throughAnySize)).Where(seen.Add));
        }

        return found;
    }
}
