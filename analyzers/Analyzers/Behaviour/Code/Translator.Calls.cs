using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

internal sealed partial class Translator
{
    private Node? Property(IPropertyReferenceOperation reference) => (reference.Property, reference.Instance) switch
    {
        var (clock, _) when CallScanner.IsBuiltIn(translation.Probe, clock) => new Node(Op.Clock, reference.Syntax),
        var (stored, _) when stored.IsStorage() => CallScanner.IsOverridable(stored) ? null : Storage(reference),
        ({ DeclaringSyntaxReferences.IsEmpty: false, GetMethod: { } getter }, var owner) => SourceCall(getter, owner, Arguments(reference.Arguments), reference),
        ({ Name: "Count" }, { } tally) when tally.Type.IsOurs("Tally") => Translate(tally),
        (_, { } owner) when IsCollection(owner.Type) && CollectionProperty(reference, Translate(owner)) is { } known => known,
        (_, var owner) => translation.IsModel(owner?.Type) ? null : Opaque(reference, [owner, .. reference.Arguments.Select(argument => argument.Value)], onlyReads: true),
    };

    private Node? Invocation(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        INamedTypeSymbol type = method.ContainingType;
        return method switch
        {
            _ when CallScanner.IsBuiltIn(translation.Probe, method) => BuiltIn(call),
            { MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke } => null,
            { DeclaringSyntaxReferences.IsEmpty: false, IsImplicitlyDeclared: false } => SourceCall(method, call.Instance, Arguments(call.Arguments), call),
            _ when type.IsOurs("RandomStream") => Draw(call),
            { Name: "Add" } when type.IsOurs("Tally") && Translate(call.Instance) is var tally => new Node(
                Op.Block, call.Syntax, Opaque(call, [call.Arguments[0].Value]), tally.Root >= 0 ? new Node(Op.Step, call.Syntax, tally, Node.One) { Number = 1 } : tally),
            _ when type.Name == "Math" && IsNumber(method.ReturnType) => MathCall(call),
            _ when type.IsTableService() && method.IsStatic => TableCall(call),
            _ => CollectionCall(call) ?? LibraryCall(call),
        };
    }

    private Node? SourceCall(IMethodSymbol method, IOperation? instance, Node[] arguments, IOperation call)
    {
        bool isOwn = instance is not null && translation.IsModel(instance.Type);
        return (isOwn && !UnitScanner.IsThis(instance)) || CallScanner.IsOverridable(method) || translation.ProcedureOf(method) is not { } callee ? null
            : new Node(Op.Call, call.Syntax, isOwn || instance is null ? arguments : [.. arguments, Translate(instance)]) { Callee = callee };
    }

    private Node? LibraryCall(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        bool IsHarmless(IOperation part) => part is not (IAssignmentOperation or IIncrementOrDecrementOperation or IMethodReferenceOperation or IInvocationOperation { TargetMethod.ContainingType.Name: not "Math" }
            or IPropertyReferenceOperation { Property.DeclaringSyntaxReferences.IsEmpty: false, Instance: IInstanceReferenceOperation });
        IOperation[] delegates = [.. call.Arguments.Select(argument => argument.Value).Where(value => value.Type?.TypeKind == TypeKind.Delegate)];
        if (!LibraryCalls.IsSelfContained(method, call.Arguments) || !delegates.All(value => value.Descendants().All(IsHarmless)) || method.Name == "Exit")
        {
            return null;
        }

        ILookup<bool, IOperation> isWritten = call.Arguments.Where(argument => !delegates.Contains(argument.Value))
            .ToLookup(argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out, argument => argument.Value);
        bool onlyReads = LibraryCalls.IsPure(method) || method.Name is "Contains" or "IndexOf" or "ToString" or "Join" or "WriteLine";
        return isWritten[true].Any(target => target.Type is not { IsValueType: true } && target is not IDeclarationExpressionOperation) ? null
            : new Node(Op.Block, call.Syntax, [.. isWritten[true].Select(target => Assign(Translate(target), Opaque(target, []))), Opaque(call, [call.Instance, .. isWritten[false]], onlyReads)]);
    }

    private Node? BuiltIn(IInvocationOperation call)
    {
        (BuiltInKind kind, string name) = CallScanner.KindOf(call.TargetMethod);
        Node[] arguments = kind == BuiltInKind.Draw ? [] : Arguments(call.Arguments);
        return kind switch
        {
            _ when call.Instance is not null && !UnitScanner.IsThis(call.Instance) => null,
            BuiltInKind.Stop => new Node(Op.Stop, call.Syntax),
            BuiltInKind.Schedule => new Node(Op.Schedule, call.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value.Syntax, [arguments[0], arguments[^1], .. arguments.Take(arguments.Length - 1).Skip(1)])
            {
                Index = translation.EventNamed(name),
            },
            BuiltInKind.Cancel => new Node(Op.Cancel, call.Syntax, arguments) { Index = translation.EventNamed(name) },
            BuiltInKind.List => translation.HasCandidateList ? new Node(Op.List, call.Syntax, arguments) { Index = translation.EventNamed(name) } : new Node(Op.Opaque, call.Syntax, arguments) { Flag = true },
            _ => Draw(call),
        };
    }

    // The parts are the two bounds, then the distribution's own arguments.
    private Node Draw(IInvocationOperation call)
    {
        Node Bound(string name, double otherwise) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name) is { } given ? Translate(given.Value) : Node.Of(otherwise);
        Node[] own = Arguments(call.Arguments.Where(argument => argument.Parameter?.Name is not ("atLeast" or "atMost" or "caller" or "line" or "file")));
        return new Node(Op.Draw, call.Syntax, [Bound("atLeast", double.NegativeInfinity), Bound("atMost", double.PositiveInfinity), .. own]) { Name = call.TargetMethod.Name };
    }

    private Node MathCall(IInvocationOperation call)
    {
        Node[] parts = Arguments(call.Arguments);
        Node Negated(Node value) => new(Op.Subtract, call.Syntax, Node.Zero, value);
        return (call.TargetMethod.Name, parts) switch
        {
            ("Min", _) => new Node(Op.Min, call.Syntax, parts),
            ("Max", _) => new Node(Op.Max, call.Syntax, parts),
            ("Clamp", [var value, var low, var high]) => new Node(Op.Min, call.Syntax, new Node(Op.Max, call.Syntax, value, low), high),
            ("Floor", _) => new Node(Op.Floor, call.Syntax, parts),
            ("Ceiling", [var value]) => Negated(new Node(Op.Floor, call.Syntax, Negated(value))),
            ("Truncate", _) => new Node(Op.Truncate, call.Syntax, parts),
            ("Abs", [var value]) when NewLocal() is var kept => new Node(Op.Block, call.Syntax, Assign(kept, value), new Node(Op.Max, call.Syntax, kept, Negated(kept))) { Name = "Abs" },
            (var name, _) => new Node(Op.Function, call.Syntax, parts) { Name = name },
        };
    }

    private Node? TableCall(IInvocationOperation call)
    {
        Node[] parts = Arguments(call.Arguments.Where(argument => argument.Parameter?.Name != "name"));
        static Node Marked(Node data) => data.Op == Op.Opaque ? new Node(Op.Unset, null) : data.Op == Op.ArrayOf ? data.With([.. data.Parts.Select(Marked)]) : data;
        return (call.TargetMethod.Name, parts) switch
        {
            ("Whole" or "At", [.., var index]) when parts.Length <= 2 => index,
            ("At", [_, var row, var column, var kept]) => new Node(Op.Block, call.Syntax, Assign(kept, column), row),
            ("At", [_, var row, var column, var layer, var second, var third]) => new Node(Op.Block, call.Syntax, Assign(second, column), Assign(third, layer), row),
            ("Has", _) => new Node(Op.Has, call.Syntax, parts),
            ("First" or "Last", [var array, { Op: Op.Constant } dimension]) => new Node(Op.Extent, call.Syntax, array) { Index = (int)dimension.Number, Flag = call.TargetMethod.Name == "Last" },
            ("Get", _) => new Node(Op.Element, call.Syntax, parts),
            ("With", _) => new Node(Op.Grow, call.Syntax, parts),
            ("From", [{ Op: Op.ArrayOf } data]) => Marked(data),
            ("Min" or "Max", [{ Op: Op.ArrayOf, Parts: { Length: < MaxDepth } values }]) => values.Aggregate((best, next) => new Node(call.TargetMethod.Name == "Min" ? Op.Min : Op.Max, call.Syntax, best, next)),
            ("Steps", [var unit, { Op: Op.ArrayOf, Parts: { Length: < MaxDepth } pairs }]) when NewLocal() is var kept => new Node(Op.Block, call.Syntax, Assign(kept, unit),
                Enumerable.Range(0, (pairs.Length / 2) - 1).Reverse().Aggregate(pairs[^1], (rest, i) => Choose(call.Syntax, new Node(Op.Less, call.Syntax, kept, pairs[2 * i]), pairs[(2 * i) + 1], rest))),
            _ => new Node(Op.Opaque, call.Syntax, parts) { Flag = true },
        };
    }
}
