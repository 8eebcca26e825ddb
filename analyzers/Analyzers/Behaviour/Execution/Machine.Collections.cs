using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

// An array or queue that is not followed is simply unknown. None that is followed may be reached through such a value.
internal sealed partial class Machine
{
    private const int MostPlaces = 20_000;

    // Whether an array or queue made by this routine outlives it.
    private bool keepsNewPlaces;

    private static bool IsKnown(Value item) => item.IsExact || item.IsPointer || item.Tag is Scaled || (item.Tag is Value[] parts && Array.Exists(parts, IsKnown));

    private Value OnCollection(Node node) => node.Op switch
    {
        Op.Unset => Value.Unset,
        Op.ArrayOf => NewArray(EvaluateAll(node.Parts), node.Index, node),
        Op.NewArray => NewArray(node),
        Op.Grow => Grow(node),
        Op.Has => Has(EvaluateAll(node.Parts)),
        Op.Extent => Evaluate(node.Parts[0]).Tag is ArrayAt array ? Extent(array, node.Index, isLast: node.Flag) : Value.Unknown,
        Op.Each => Each(node),
        Op.NewQueue when store.Count < MostPlaces => new Value(0, new QueueAt(((ArrayAt)NewArray([new(0), new(0, Array.Empty<Value>())], 0, node).Tag!).Start)),
        Op.NewQueue => Value.Unknown,
        Op.Length => Evaluate(node.Parts[0]).Tag switch
        {
            QueueAt queue => Read(queue.Place),
            ArrayAt array => new Value(node.Index == 0 ? array.Length : array.SizeOf(node.Index - 1)),
            _ => Value.Between(0, double.PositiveInfinity, isWhole: true),
        },
        _ => OnQueue(node, Evaluate(node.Parts[0]), node.Parts.Length > 1 ? Evaluate(node.Parts[1]) : default),
    };

    private Value NewArray(Node node)
    {
        Value[] parts = EvaluateAll(node.Parts);
        double length = parts.Skip(1).Aggregate(1d, (product, size) => product * size.Number);
        return parts.Skip(1).All(size => size.IsExact) && length is >= 0 and < MostPlaces
            ? NewArray([.. Enumerable.Repeat(parts[0], (int)length)], parts.Length > 2 ? (int)parts[2].Number : 0, node, parts.Length > 3 ? (int)parts[3].Number : 0)
            : Value.Unknown;
    }

    private Value NewArray(Value[] items, int columns, Node node, int layers = 0)
    {
        if (store.Count + items.Length > MostPlaces + 2)
        {
            return Array.Exists(items, item => item.IsPointer) ? Lose(node) : Value.Unknown;
        }

        int start = store.Allocate(items.Length);
        budget.Left -= items.Length + (store.Count >> 6);
        for (int i = 0; i < items.Length; i++)
        {
            store[start + i] = items[i];
        }

        return new Value(0, new ArrayAt(start, items.Length, columns, layers));
    }

    /// <summary>The place of an element, or -1 if it has none that is known.</summary>
    private int PlaceOf(Node element, bool forWriting = false)
    {
        Value owner = Evaluate(element.Parts[0]);
        Value row = Evaluate(element.Parts[1]);
        Value column = element.Parts.Length > 2 ? Evaluate(element.Parts[2]) : default;
        Value layer = element.Parts.Length > 3 ? Evaluate(element.Parts[3]) : default;
        if (owner.Tag is not ArrayAt array)
        {
            return -1;
        }

        (row, column, layer) = (Index(row, array.Rows), Index(column, array.Width), Index(layer, array.Depth));
        Observe(element, true);
        if (!row.IsExact || !column.IsExact || !layer.IsExact)
        {
            _ = forWriting || (array.Length > 0 && (store[array.Start].IsPointer || store[array.Start + array.Length - 1].IsPointer || store[array.Start] == Value.Unset)) ? Lose(element) : default;
            return -1;
        }

        if (array.PlaceOf(row.Number, column.Number, layer.Number) is >= 0 and int place && store[place] != Value.Unset)
        {
            return place;
        }

        string name = element.Root >= 0 && element.Parts[0].Op == Op.Global ? code.Globals[element.Root].Label : element.Parts[0].Syntax?.ToString() ?? "the array";
        Fail(FaultKind.IndexOutside, element, -1, $"{name}[{string.Join(",", new[] { row, column, layer }.Take(element.Parts.Length - 1))}] does not exist");
        return -1;
    }

    // A covering search tries each index that is possible. One outside the array would end the run.
    private Value Index(Value index, int length)
    {
        index = Settle(index);
        (double first, double last) = (Math.Max(0, Math.Ceiling(index.Low)), Math.Min(length - 1, Math.Floor(index.High)));
        return index.IsExact || precision != Precision.Covering || Observer is not null || last < first || last - first > MostChoices ? index : new Value(first + Pick((int)(last - first) + 1));
    }

    private Value Has(Value[] parts) => parts[0].Tag is ArrayAt array && parts.Skip(1).All(index => index.IsExact)
        ? Value.Of(array.PlaceOf(parts[1].Number, parts.ElementAtOrDefault(2).Number, parts.ElementAtOrDefault(3).Number) is >= 0 and int place && store[place] != Value.Unset)
        : Value.UnknownTruth;

    private Value Extent(ArrayAt array, int dimension, bool isLast)
    {
        budget.Left -= array.Length;
        int[] indices = [.. Enumerable.Range(0, array.Length).Where(offset => store[array.Start + offset] != Value.Unset).Select(offset => array.IndicesAt(offset)[dimension])];
        return new Value(isLast ? indices.DefaultIfEmpty(-1).Max() : indices.DefaultIfEmpty(0).Min());
    }

    private Value Grow(Node node)
    {
        Value[] parts = EvaluateAll(node.Parts);
        Value[] indices = [.. parts.Skip(1).Take(parts.Length - 2)];
        if (parts[0].Tag is not ArrayAt array || !Array.TrueForAll(indices, index => index is { IsExact: true, IsWhole: true, Number: >= 0 and <= MostPlaces }))
        {
            return parts[^1].IsPointer || parts[0].IsPointer ? Lose(node) : Value.Unknown;
        }

        (int i, int j, int k) = ((int)indices[0].Number, (int)indices.ElementAtOrDefault(1).Number, (int)indices.ElementAtOrDefault(2).Number);
        if (array.PlaceOf(i, j, k) < 0)
        {
            (int rows, int width, int depth) = (i < array.Rows ? array.Rows : Math.Max(i + 1, array.Rows * 3 / 2), Math.Max(array.Width, j + 1), Math.Max(array.Depth, k + 1));
            Value[] items = (long)rows * width * depth > MostPlaces ? [] : [.. Enumerable.Range(0, rows * width * depth).Select(cell =>
                array.PlaceOf(cell / depth / width, cell / depth % width, cell % depth) is >= 0 and int old ? store[old] : Value.Unset)];
            if (items.Length == 0 || NewArray(items, indices.Length > 1 ? width : 0, node, indices.Length > 2 ? depth : 0).Tag is not ArrayAt larger)
            {
                return Lose(node);
            }

            array = larger;
        }

        Write(array.PlaceOf(i, j, k), parts[^1]);
        return new Value(0, array);
    }

    private Value[]? ItemsOf(Value collection) => collection.Tag switch
    {
        ArrayAt array => [.. Enumerable.Range(array.Start, array.Length).Select(Read)],
        QueueAt queue when store[queue.Place] is { IsExact: true, Number: < MostPlaces } count =>
            store[queue.Place + 1].Tag is Value[] items && items.Length == count.Number ? items : [.. Enumerable.Repeat(Value.Unknown, (int)count.Number)],
        _ => null,
    };

    private Value Each(Node node)
    {
        Value collection = Evaluate(node.Parts[0]);
        if (ItemsOf(collection) is not { } items)
        {
            return Usage.OnlyStores(node.Parts[2]) && !collection.IsPointer && Forget(node.Parts[2]) ? Value.Unknown : Lose(node);
        }

        var results = new Value[items.Length];
        for (int i = 0; i < items.Length && flow == Flow.Normal; i++)
        {
            locals[node.Parts[1].Index] = collection.Tag is ArrayAt array ? store[array.Start + i] : items[i];
            results[i] = Evaluate(node.Parts[2]);
            flow = flow == Flow.Continue ? Flow.Normal : flow;
        }

        flow = flow == Flow.Break ? Flow.Normal : flow;
        return node.Flag ? NewArray(results, 0, node) : default;
    }

    private Value OnQueue(Node node, Value owner, Value operand)
    {
        if (owner.Tag is not QueueAt queue || operand.IsPointer)
        {
            return operand.IsPointer ? Lose(node) : node.Op == Op.Remove ? Value.UnknownTruth : Value.Unknown;
        }

        Value count = Read(queue.Place);
        bool hasItems = store[queue.Place + 1].Tag is Value[] { Length: > 0 };
        Value[]? items = hasItems || (node.Op == Op.Enqueue && IsKnown(operand)) || node.Op == Op.Remove ? ItemsOf(owner) : null;
        budget.Left -= items?.Length >> 1 ?? 0;
        Log(queue.Place, node.Op == Op.Peek || node is { Op: Op.Remove, Flag: false } ? null : node, node.Op switch { Op.Enqueue => new Value(1), Op.Dequeue => new Value(-1), _ => Value.Unknown });
        switch (node.Op)
        {
            case Op.Enqueue:
                SetQueue(queue, Arithmetic(Op.Add, count, new Value(1), false), items is null ? null : [.. items, operand]);
                return default;
            case Op.Clear:
                SetQueue(queue, new Value(0), null);
                return default;
            case Op.Remove:
                return Remove(node, queue, items, operand);
            default:
                return TakeOut(node, queue, count, items, operand);
        }
    }

    private Value Remove(Node node, QueueAt queue, Value[]? items, Value wanted)
    {
        int found = items is null ? -1 : Array.FindIndex(items, item => item.Matches(wanted) != false);
        if (items is null || (found >= 0 && items[found].Matches(wanted) is null))
        {
            return node.Flag ? Lose(node) : Value.UnknownTruth;
        }

        _ = node.Flag && found >= 0 ? TakeOut(node, queue, store[queue.Place], items, new Value(found)) : default;
        return Value.Of(found >= 0);
    }

    private Value TakeOut(Node node, QueueAt queue, Value count, Value[]? items, Value position)
    {
        if (position.IsExact && Compare(Op.Less, position, count) is { IsExact: true, Number: 0 })
        {
            return position.Number == 0 ? Fail(FaultKind.EmptyQueue, node, queue.Place, "") : Fail(FaultKind.IndexOutside, node, -1, $"the queue has no item at position {position}");
        }

        int? index = position is { IsExact: true, Number: >= 0 } && items is not null ? (int)position.Number : null;
        if (node.Op != Op.Peek)
        {
            SetQueue(queue, Value.Between(Math.Max(0, count.Low - 1), count.High - 1, isWhole: true), index is null ? null : [.. items!.Where((_, i) => i != index)]);
        }

        return index is null ? Value.Unknown : items![index.Value];
    }

    // No items stands for any number of unknown ones.
    private void SetQueue(QueueAt queue, Value count, Value[]? items)
    {
        Write(queue.Place, count);
        Value[] kept = items is not null && Array.Exists(items, IsKnown) ? items : [];
        if (kept.Length > 0 || store[queue.Place + 1].Tag is not Value[] { Length: 0 })
        {
            Write(queue.Place + 1, new Value(0, kept));
        }
    }
}
