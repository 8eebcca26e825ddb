using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>The indices between which an array's elements lie once the start routine has run.</summary>
/// <param name="IsFull">Whether every element between them is known to exist.</param>
internal sealed record Extent(IReadOnlyList<(Expr First, Expr Last)> Ranges, bool IsFull);

/// <summary>Reads the extents of arrays from the statements that set them. Where it cannot, the run will look at the array.</summary>
internal sealed class ArrayExtents
{
    // For each array, the block of elements that each statement sets, or null where that is not known.
    private readonly Dictionary<TableVariable, List<(Expr First, Expr Last)[]?>> blocks = [];
    private readonly Dictionary<TableVariable, Extent> known = [];

    public ArrayExtents(IEnumerable<Statement> start) => Collect(start, [], isSure: true);

    /// <summary>The same text for the same value, or null if the value may change while the start routine runs.</summary>
    public static string? KeyOf(Expr value) => value switch
    {
        { Constant: { } number } => Emit.Literals.Shortest(number),
        Reference { Variable: { Rank: 0, Setting: not null } setting } when !setting.Writes.Exists(write => write.In == Classes.RoutineRole.Start) => setting.Name,
        ArrayEnd end => $"{end.Array.Name} {end.Dimension} {end.IsLast}",
        Operation operation when operation.Parts.Select(KeyOf).ToList() is var parts && !parts.Contains(null) => $"{operation.Symbol}({string.Join(",", parts)})",
        _ => null,
    };

    /// <summary>The extent of the elements that a data table gives.</summary>
    public static (Expr First, Expr Last) OfData(TableVariable array, int dimension, Stretch at) =>
        (new Number(at, array.Data!.Min(entry => entry.Indices[dimension])), new Number(at, array.Data!.Max(entry => entry.Indices[dimension])));

    public Extent Of(TableVariable array) => known.TryGetValue(array, out Extent? extent) ? extent : known[array] = Find(array);

    private static double SizeOf(IEnumerable<(Expr First, Expr Last)> block) => block.Aggregate(1d, (size, range) => size * (range.Last.Constant!.Value - range.First.Constant!.Value + 1));

    private static string KeyOf(IEnumerable<(Expr First, Expr Last)> block) => string.Join(";", block.Select(range => $"{KeyOf(range.First)}~{KeyOf(range.Last)}"));

    private static bool IsConstant((Expr First, Expr Last)[] block) => block.All(range => range.First.Constant <= range.Last.Constant);

    private Extent Find(TableVariable array)
    {
        IEnumerable<int> dimensions = Enumerable.Range(0, array.Rank);
        List<(Expr First, Expr Last)[]?> found = blocks.TryGetValue(array, out List<(Expr, Expr)[]?>? set) ? set : [];
        if (array.Data is { } data && found.Count == 0)
        {
            (Expr, Expr)[] box = [.. dimensions.Select(dimension => OfData(array, dimension, array.At))];
            return new Extent(box, SizeOf(box) == data.Count);
        }

        List<(Expr First, Expr Last)[]> all = [.. found.OfType<(Expr, Expr)[]>()];
        bool isComplete = array.Data is null && all.Count > 0 && all.Count == found.Count;
        if (isComplete && all.TrueForAll(IsConstant))
        {
            (Expr, Expr)[] box = [.. dimensions.Select(i => ((Expr)new Number(array.At, all.Min(block => block[i].First.Constant!.Value)), (Expr)new Number(array.At, all.Max(block => block[i].Last.Constant!.Value))))];
            return new Extent(box, all.Exists(block => SizeOf(block) == SizeOf(box)) || all.Where(block => SizeOf(block) == 1).Select(KeyOf).Distinct().Count() == SizeOf(box));
        }

        return isComplete && all.Select(KeyOf).Distinct().Count() == 1 ? new Extent(all[0], IsFull: true)
            : new Extent([.. dimensions.Select(i => ((Expr)new ArrayEnd(array.At, array, i, isLast: false), (Expr)new ArrayEnd(array.At, array, i, isLast: true)))], IsFull: false);
    }

    private void Collect(IEnumerable<Statement> statements, List<Loop> loops, bool isSure)
    {
        foreach (Statement statement in statements)
        {
            IEnumerable<Expr> targets = statement switch { Assignment { Symbol: "=" } set => set.Targets, Take take => take.Targets, Empty empty => [empty.Queue], _ => [] };
            foreach (Reference target in targets.Cast<Reference>().Where(target => target.Parts.Count > 0))
            {
                (blocks.TryGetValue(target.Variable, out List<(Expr, Expr)[]?>? same) ? same : blocks[target.Variable] = []).Add(isSure ? BlockOf(target, loops) : null);
            }

            Collect(statement.Inner, statement is Loop loop ? [.. loops, loop] : loops, isSure && statement is Loop);
        }
    }

    // Each loop around must count through one index, and each other index must be a number.
    private static (Expr First, Expr Last)[]? BlockOf(Reference target, List<Loop> loops)
    {
        Loop?[] counting = [.. target.Parts.Select(index => loops.Find(loop => ((Reference)loop.Counter).Variable == (index as Reference)?.Variable))];
        bool IsSteady(Expr bound) => KeyOf(bound) is not null && bound is not ArrayEnd;
        return loops.TrueForAll(loop => counting.Count(other => ReferenceEquals(other, loop)) == 1 && IsSteady(loop.First) && IsSteady(loop.Last))
            && target.Parts.Where((_, i) => counting[i] is null).All(index => index.Constant is not null)
            ? [.. target.Parts.Select((index, i) => counting[i] is { } loop ? (loop.First, loop.Last) : (index, index))]
            : null;
    }
}
