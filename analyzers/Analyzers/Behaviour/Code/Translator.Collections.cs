using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

internal sealed partial class Translator
{
    private const int LargestArray = 5000;

    private static bool IsQueue(ITypeSymbol? type) => type.IsQueue() || (type is { Name: "Queue" or "List" } && type.IsIn("System.Collections.Generic"));

    private static bool IsCollection(ITypeSymbol? type) => type is IArrayTypeSymbol || IsQueue(type);

    private static Node LengthOf(Node collection, SyntaxNode syntax) => new(Op.Length, syntax, collection);

    private Node? CollectionProperty(IPropertyReferenceOperation reference, Node owner) => reference.Property switch
    {
        { Name: "Length" or "Count" } => LengthOf(owner, reference.Syntax),
        { Name: "IsEmpty" } => new Node(Op.Equal, reference.Syntax, LengthOf(owner, reference.Syntax), Node.Zero),
        { IsIndexer: true } => AccessRules.OfStorage(reference) == Access.Read ? new Node(Op.Peek, reference.Syntax, owner, Translate(reference.Arguments[0].Value)) : Lost(reference),
        _ => null,
    };

    private Node? Creation(IObjectCreationOperation creation)
    {
        IEnumerable<IOperation> given = creation.Arguments.Select(argument => argument.Value);
        if (IsQueue(creation.Type) && creation.Initializer is null && (creation.Type.IsQueue() || given.All(value => IsWhole(value.Type))))
        {
            return new Node(Op.NewQueue, creation.Syntax);
        }

        if (creation.Type.IsOurs("Tally"))
        {
            return Node.Zero;
        }

        bool isPositional = creation is { Type.IsRecord: true, Constructor: { } constructor } && CallGraph.DeclarationOf(constructor) is TypeDeclarationSyntax;
        return isPositional && FieldsOf(creation.Type) is { } fields
            ? Initialized(new Node(Op.Record, creation.Syntax, [.. fields.Select(field => creation.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == field.Name
                && CallGraph.DeclarationOf(field) is ParameterSyntax) is { } argument ? Translate(argument.Value) : new Node(Op.Opaque, null))]), creation.Initializer, creation)
            : creation.Initializer?.Initializers.All(item => item is ISimpleAssignmentOperation) != false
                ? Opaque(creation, given.Concat(creation.Initializer?.Initializers.Select(item => ((ISimpleAssignmentOperation)item).Value) ?? []))
                : null;
    }

    private Node? Initialized(Node record, IObjectOrCollectionInitializerOperation? initializer, IOperation whole)
    {
        Node kept = NewLocal();
        Node?[] changes = [.. initializer?.Initializers.Select(item => item is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } set && FieldIndex(target.Member) is >= 0 and int field
            ? Assign(new Node(Op.Field, item.Syntax, kept) { Index = field }, Translate(set.Value))
            : null) ?? []];
        return changes.Length == 0 ? record : changes.Contains(null) ? null : new Node(Op.Block, whole.Syntax, [Assign(kept, record), .. changes.OfType<Node>(), kept]);
    }

    // Index is the number of columns of a grid.
    private Node ArrayCreation(IArrayCreationOperation creation) => (creation.Initializer?.ElementValues, creation.DimensionSizes) switch
    {
        (null, { Length: <= 3 }) => new Node(Op.NewArray, creation.Syntax, [DefaultOf((creation.Type as IArrayTypeSymbol)?.ElementType), .. creation.DimensionSizes.Select(Translate)]),
        ({ Length: <= LargestArray } items, [_]) => new Node(Op.ArrayOf, creation.Syntax, [.. items.Select(Translate)]),
        ({ } rows, [_, { ConstantValue.Value: int columns }]) when rows.Length * columns is > 0 and <= LargestArray =>
            new Node(Op.ArrayOf, creation.Syntax, [.. rows.SelectMany(row => row.ChildOperations).Select(Translate)]) { Index = columns },
        _ => Opaque(creation, []),
    };

    // The oldest compiler that this runs in has no interface for these, but every one lists the items as children.
    private Node? Collection(IOperation operation, CollectionExpressionSyntax syntax)
    {
        IOperation[] items = [.. operation.ChildOperations];
        ITypeSymbol? type = operation.Type ?? operation.Parent?.Type;
        bool isArray = type is IArrayTypeSymbol or { Name: "ReadOnlySpan" or "IReadOnlyList" };
        return syntax.Elements switch
        {
            [] when IsQueue(type) => new Node(Op.NewQueue, syntax),
            [SpreadElementSyntax] when isArray && items is [{ ChildOperations.Count: 1 } spread] => Copy(Translate(spread.ChildOperations.First()), syntax),
            _ when syntax.Elements.Any(element => element is SpreadElementSyntax) || items.Length != syntax.Elements.Count => null,
            _ => isArray && items.Length <= LargestArray ? new Node(Op.ArrayOf, syntax, [.. items.Select(Translate)]) : Opaque(operation, items),
        };
    }

    private Node Copy(Node collection, SyntaxNode syntax) => NewLocal() is var item ? new Node(Op.Each, syntax, collection, item, item) { Flag = true } : collection;

    private Node? CollectionCall(IInvocationOperation call)
    {
        (string name, SyntaxNode syntax) = (call.TargetMethod.Name, call.Syntax);
        if (call.TargetMethod.ContainingType.Name is "Enumerable" or "Array" && call.TargetMethod.IsStatic)
        {
            return Query(call);
        }

        if (!IsCollection(call.Instance?.Type))
        {
            return null;
        }

        Node owner = Translate(call.Instance);
        Node First(Op op) => new(op, syntax, owner, Node.Zero);
        return (name, Arguments(call.Arguments)) switch
        {
            ("GetLength", [{ Op: Op.Constant } dimension]) => new Node(Op.Length, syntax, owner) { Index = (int)dimension.Number + 1 },
            ("Enqueue" or "Add", [var item]) when call.Instance!.Type!.Name != "RankedQueue" => new Node(Op.Enqueue, syntax, owner, item),

            // Only the length of a ranked queue is followed.
            ("Enqueue", var parts) => new Node(Op.Enqueue, syntax, owner, new Node(Op.Opaque, syntax, parts)),
            ("Dequeue", []) => First(Op.Dequeue),
            ("Peek", []) => First(Op.Peek),
            ("RemoveAt", [var position]) => new Node(Op.Dequeue, syntax, owner, position),
            ("TryDequeue" or "TryPeek", [var target]) when !owner.Descendants().Exists(part => part.Op is Op.Step or Op.Draw) => Choose(
                syntax,
                new Node(Op.Less, syntax, Node.Zero, LengthOf(owner, syntax)),
                new Node(Op.Block, syntax, Assign(target, First(name == "TryPeek" ? Op.Peek : Op.Dequeue)), Node.One),
                new Node(Op.Block, syntax, Assign(target, DefaultOf(call.Arguments[0].Parameter?.Type)), Node.Zero)),
            ("Remove" or "Contains", [var item]) => new Node(Op.Remove, syntax, owner, item) { Flag = name == "Remove" },
            ("Clear", []) => new Node(Op.Clear, syntax, owner),
            _ => null,
        };
    }

    // A query is run at once rather than lazily, which is the same unless it is kept for later.
    private Node? Query(IInvocationOperation call)
    {
        (string name, SyntaxNode syntax) = (call.TargetMethod.Name, call.Syntax);
        IOperation? user = call.Parent is IConversionOperation conversion ? conversion.Parent : call.Parent;
        if (call.Type?.TypeKind == TypeKind.Interface && user is not (IArgumentOperation { Parent: IInvocationOperation { TargetMethod.ContainingType.Name: "Enumerable" } } or IForEachLoopOperation or { Syntax: SpreadElementSyntax }))
        {
            return Lost(call);
        }

        (Node item, Node total) = (NewLocal(), NewLocal());
        Node value = item;
        IOperation[] given = [.. call.Arguments.Select(argument => argument.Value)];
        if (given is [_, IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Symbol.Parameters: [var parameter], Body.Operations: [IReturnOperation body] } }])
        {
            item = LocalFor(parameter);
            value = Translate(body.ReturnedValue);
            given = [given[0]];
        }

        Node Fold(double first, Op op) => new(Op.Block, syntax, Assign(total, Node.Of(first)), new Node(Op.Each, syntax, Translate(given[0]), item, Assign(total, new Node(op, syntax, total, value))), total);
        Node Over(Node length, Node each) => new(Op.Each, syntax, new Node(Op.NewArray, syntax, Node.Zero, length), item, each) { Flag = true };
        Node Counted() => new(Op.Step, null, total, Node.One) { Number = 1, Flag = true };
        bool hasTest = value != item;
        return (name, given.Length) switch
        {
            ("Range", 2) => new Node(Op.Block, syntax, Assign(total, Translate(given[0])), Over(Translate(given[1]), Counted())),
            ("Repeat", 2) => new Node(Op.Block, syntax, Assign(total, Translate(given[0])), Over(Translate(given[1]), total)),
            ("Fill", 2) when Translate(given[0]) is { Op: Op.Global or Op.Local } array && NewLocal() is var filling => new Node(
                Op.Block, syntax, Assign(total, Node.Zero), Assign(filling, Translate(given[1])), new Node(Op.Each, syntax, array, item, Assign(new Node(Op.Element, syntax, array, Counted()), filling))),
            ("Select" or "ToArray", 1) => new Node(Op.Each, syntax, Translate(given[0]), item, value) { Flag = true },
            ("Sum" or "Count", 1) when IsNumber(call.Type) && (name == "Sum" || hasTest) => Fold(0, Op.Add),
            ("Max", 1) when IsNumber(call.Type) => Fold(double.NegativeInfinity, Op.Max),
            ("Min", 1) when IsNumber(call.Type) => Fold(double.PositiveInfinity, Op.Min),
            ("Any", 1) when hasTest => Fold(0, Op.Max),
            ("All", 1) => Fold(1, Op.Min),
            _ => null,
        };
    }
}
