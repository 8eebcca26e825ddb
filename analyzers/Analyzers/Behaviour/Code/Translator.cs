using System.Globalization;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

/// <summary>Translates the expressions of one method. What it does not know becomes opaque if that is harmless, and lost if not.</summary>
internal sealed partial class Translator
{
    private const int MaxDepth = 120;

    private readonly Translation translation;
    private readonly Procedure procedure;
    private readonly Dictionary<ISymbol, int> locals = new(SymbolEqualityComparer.Default);

    // After the parameters comes the object of a method that is not the model's own.
    private readonly int self;
    private int depth;

    public Translator(Translation translation, Procedure procedure, int reserved) => (this.translation, this.procedure, procedure.Locals, self) = (translation, procedure, reserved, reserved - 1);

    public static Node Constant(object? value) => value switch
    {
        bool flag => Node.Of(flag ? 1 : 0),
        double.NaN or null or string or decimal => new Node(Op.Opaque, null),
        char letter => Node.Of(letter),
        _ => Node.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };

    public static Node DefaultOf(ITypeSymbol? type) => IsNumber(type) ? Node.Zero : new Node(Op.Opaque, null);

    /// <summary>An initializer cannot reach the model, so at worst its value is unknown.</summary>
    public Node Initializer(IOperation value) => Translate(value) is var node && node.Descendants().Exists(part => part.Op == Op.Lost) ? new Node(Op.Opaque, null) : node;

    public Node[] Arguments(IEnumerable<IArgumentOperation> arguments) => [.. arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => Translate(argument.Value))];

    public Node Translate(IOperation? operation)
    {
        if (operation is null)
        {
            return Node.Nothing;
        }

        depth++;
        Node node = operation.ConstantValue.HasValue ? Constant(operation.ConstantValue.Value) : depth > MaxDepth ? Lost(operation) : Expression(operation) ?? Statement(operation) ?? Lost(operation);
        depth--;
        return node;
    }

    private static bool IsWhole(ITypeSymbol? type) => type is { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } or { TypeKind: TypeKind.Enum };

    // Other numeric types wrap or round in ways that are not followed.
    private static bool IsNumber(ITypeSymbol? type) => IsWhole(type) || type?.SpecialType is SpecialType.System_Double or SpecialType.System_Boolean;

    private static Node Lost(IOperation operation) => new(Op.Lost, operation.Syntax);

    private static Node Choose(SyntaxNode? syntax, Node test, Node then, Node otherwise) => new(Op.Choose, syntax, test, then, otherwise);

    private static Node Assign(Node target, Node value) => new(Op.Assign, target.Syntax, target, value);

    /// <summary>The stored parts of a tuple, a struct or an immutable record, which are followed as one value.</summary>
    private static List<ISymbol>? FieldsOf(ITypeSymbol? type) => type is INamedTypeSymbol { IsTupleType: true } tuple ? [.. tuple.TupleElements]
        : type is { DeclaringSyntaxReferences.IsEmpty: false } and ({ TypeKind: TypeKind.Struct } or { IsRecord: true, BaseType.SpecialType: SpecialType.System_Object })
            && type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList() is var fields && (type.IsValueType || fields.TrueForAll(field => field.IsReadOnly))
            ? [.. fields.Select(field => field.AssociatedSymbol ?? field)]
        : null;

    private static int FieldIndex(ISymbol member) => member is IFieldSymbol { CorrespondingTupleField.Name: ['I', 't', 'e', 'm', .. var number] } && int.TryParse(number, out int position)
        ? position - 1
        : FieldsOf(member.ContainingType)?.FindIndex(field => field.Name == member.Name) ?? -1;

    private static Node Compare(BinaryOperatorKind kind, SyntaxNode syntax, Node left, Node right) => kind switch
    {
        BinaryOperatorKind.LessThan => new(Op.Less, syntax, left, right),
        BinaryOperatorKind.LessThanOrEqual => new(Op.LessOrEqual, syntax, left, right),
        BinaryOperatorKind.GreaterThan => new(Op.Less, syntax, right, left),
        BinaryOperatorKind.GreaterThanOrEqual => new(Op.LessOrEqual, syntax, right, left),
        BinaryOperatorKind.Equals => new(Op.Equal, syntax, left, right),
        _ => new(Op.Not, syntax, new Node(Op.Equal, syntax, left, right)),
    };

    private static Node Binary(BinaryOperatorKind kind, IOperation whole, ITypeSymbol? operands, Node left, Node right)
    {
        Node Arithmetic(Op op) => new(op, whole.Syntax, left, right) { Flag = IsWhole(whole.Type) };
        bool isLogic = operands?.SpecialType == SpecialType.System_Boolean;
        return kind switch
        {
            _ when !IsNumber(operands) => new Node(Op.Opaque, whole.Syntax, left, right) { Flag = true },
            BinaryOperatorKind.Add => Arithmetic(Op.Add),
            BinaryOperatorKind.Subtract => Arithmetic(Op.Subtract),
            BinaryOperatorKind.Multiply => Arithmetic(Op.Multiply),
            BinaryOperatorKind.Divide => IsWhole(whole.Type) ? new Node(Op.Truncate, whole.Syntax, Arithmetic(Op.Divide)) : Arithmetic(Op.Divide),
            BinaryOperatorKind.Remainder => Arithmetic(Op.Remainder),
            BinaryOperatorKind.ConditionalAnd => Choose(whole.Syntax, left, right, Node.Zero),
            BinaryOperatorKind.ConditionalOr => Choose(whole.Syntax, left, Node.One, right),
            BinaryOperatorKind.And when isLogic => Arithmetic(Op.Min),
            BinaryOperatorKind.Or when isLogic => Arithmetic(Op.Max),
            >= BinaryOperatorKind.Equals and <= BinaryOperatorKind.GreaterThan => Compare(kind, whole.Syntax, left, right),
            _ => new Node(Op.Opaque, whole.Syntax, left, right),
        };
    }

    private Node NewLocal() => Node.Local(procedure.Locals++);

    private Node LocalFor(ISymbol symbol) => Node.Local(locals.TryGetValue(symbol, out int index) ? index : locals[symbol] = procedure.Locals++);

    /// <param name="onlyReads">Whether it may be shown the model's arrays and queues without harm.</param>
    private Node Opaque(IOperation operation, IEnumerable<IOperation?> parts, bool onlyReads = false) =>
        new(Op.Opaque, operation.Syntax, [.. parts.OfType<IOperation>().Select(Translate)]) { Flag = onlyReads };

    private Node? Expression(IOperation operation) => operation switch
    {
        _ when operation is IBinaryOperation or IUnaryOperation or IConversionOperation or ICompoundAssignmentOperation or IIncrementOrDecrementOperation
            && CallScanner.OperatorOf(operation) is { DeclaringSyntaxReferences.IsEmpty: false, IsImplicitlyDeclared: false } => null,
        IConversionOperation conversion => Conversion(conversion),
        ILocalReferenceOperation { Local.IsRef: false } local => LocalFor(local.Local),
        IParameterReferenceOperation { Parameter: var parameter } => locals.ContainsKey(parameter) ? LocalFor(parameter)
            : self < 0 || CallGraph.DeclarationOf(parameter.ContainingSymbol) is TypeDeclarationSyntax ? Opaque(operation, [])
            : Node.Local(parameter.Ordinal),
        IInstanceReferenceOperation => self < 0 || translation.IsModel(operation.Type) ? null : Node.Local(self),
        IFieldReferenceOperation field => Storage(field),
        IPropertyReferenceOperation property => Property(property),
        IArrayElementReferenceOperation element => element.Indices.All(index => IsWhole(index.Type)) && element.Indices.Length <= 3
            ? new Node(Op.Element, element.Syntax, [Translate(element.ArrayReference), .. element.Indices.Select(Translate)])
            : null,
        IBinaryOperation binary => Binary(binary.OperatorKind, binary, binary.LeftOperand.Type, Translate(binary.LeftOperand), Translate(binary.RightOperand)),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => new Node(Op.Not, not.Syntax, Translate(not.Operand)),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } minus => Binary(BinaryOperatorKind.Subtract, minus, minus.Type, Node.Zero, Translate(minus.Operand)),
        IConditionalOperation { IsRef: false } choice => Choose(choice.Condition.Syntax, Translate(choice.Condition), Translate(choice.WhenTrue), Translate(choice.WhenFalse)),
        ISimpleAssignmentOperation { IsRef: false } assignment => Assignment(assignment.Target, Translate(assignment.Value), assignment),
        ICompoundAssignmentOperation compound => Compound(compound.Target, compound.OperatorKind, Translate(compound.Value), compound, givesOld: false),
        IIncrementOrDecrementOperation step => Compound(step.Target, step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, Node.One, step, step.IsPostfix),
        IDeconstructionAssignmentOperation parts => Deconstruction(parts),
        IDeclarationExpressionOperation declaration => Translate(declaration.Expression),
        IDiscardOperation => NewLocal(),
        ITupleOperation tuple => new Node(Op.Record, tuple.Syntax, [.. tuple.Elements.Select(Translate)]),
        IWithOperation copy => Initialized(Translate(copy.Operand), copy.Initializer, copy),
        IObjectCreationOperation creation => Creation(creation),
        IArrayCreationOperation creation => ArrayCreation(creation),
        IInvocationOperation call => Invocation(call),
        IIsPatternOperation test when NewLocal() is var subject => new Node(Op.Block, test.Syntax, Assign(subject, Translate(test.Value)), Pattern(test.Pattern, subject)),
        ISwitchExpressionOperation cases => SwitchExpression(cases),
        IDefaultValueOperation => DefaultOf(operation.Type),
        IInterpolatedStringOperation or IInterpolationOperation or IInterpolatedStringTextOperation or IUnaryOperation or ITupleBinaryOperation or ITypeOfOperation =>
            Opaque(operation, operation.ChildOperations, onlyReads: true),
        { Syntax: CollectionExpressionSyntax list } => Collection(operation, list),
        _ => null,
    };

    private Node Conversion(IConversionOperation conversion)
    {
        (ITypeSymbol? from, ITypeSymbol? to) = (conversion.Operand.Type, conversion.Type);
        Node operand = Translate(conversion.Operand);
        return IsWhole(to) && from?.SpecialType == SpecialType.System_Double ? new Node(Op.Truncate, conversion.Syntax, operand)
            : to is { SpecialType: not (SpecialType.None or SpecialType.System_Object), IsValueType: true } && !IsNumber(to) ? new Node(Op.Opaque, conversion.Syntax, operand)
            : operand;
    }

    private Node? Storage(IMemberReferenceOperation reference) => reference switch
    {
        _ when translation.GlobalOf(reference.Member) is { } index =>
            reference.Instance is null || UnitScanner.IsThis(reference.Instance) ? new Node(Op.Global, reference.Syntax) { Index = index } : null,
        { Instance: null } => Opaque(reference, []),
        _ when translation.IsModel(reference.Instance.Type) => null,
        _ when FieldIndex(reference.Member) is >= 0 and int field => new Node(Op.Field, reference.Syntax, Translate(reference.Instance)) { Index = field },
        _ => Opaque(reference, [reference.Instance]),
    };

    private Node? Assignment(IOperation target, Node value, IOperation whole)
    {
        if (target is IPropertyReferenceOperation { Property: var property } setter && !property.IsStorage() && !property.DeclaringSyntaxReferences.IsEmpty)
        {
            return property.SetMethod is { } method && !property.IsIndexer && whole.Parent is IExpressionStatementOperation ? SourceCall(method, setter.Instance, [value], whole) : null;
        }

        Node place = Translate(target);
        Node root = place;
        while (root.Op == Op.Field)
        {
            root = root.Parts[0];
        }

        // A struct's method would change a copy here, and a captured constructor argument is not followed.
        return root.Op == Op.Local && root.Index == self ? null
            : value is { Op: Op.Add or Op.Subtract, Parts: [var left, var right] } && left.SameAs(place) ? new Node(Op.Step, whole.Syntax, place, right) { Number = value.Op == Op.Add ? 1 : -1 }
            : new Node(Op.Assign, whole.Syntax, place, value);
    }

    private Node? Compound(IOperation target, BinaryOperatorKind kind, Node amount, IOperation whole, bool givesOld)
    {
        Node place = Translate(target);
        bool repeatsEffects = place.Descendants().Exists(part => part.Op is Op.Step or Op.Dequeue or Op.Draw);
        return kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract && IsNumber(target.Type) && place.Op is Op.Global or Op.Local or Op.Element
            ? new Node(Op.Step, whole.Syntax, place, amount) { Number = kind == BinaryOperatorKind.Add ? 1 : -1, Flag = givesOld }
            : repeatsEffects || (givesOld && whole.Parent is not IExpressionStatementOperation && place.Op != Op.Opaque) ? null
            : Assignment(target, Binary(kind, whole, target.Type, place, amount), whole);
    }

    private Node? Deconstruction(IDeconstructionAssignmentOperation assignment)
    {
        Node whole = NewLocal();
        bool isPositional = assignment.Value.Type is { IsTupleType: true } or { IsRecord: true };
        return (assignment.Target is IDeclarationExpressionOperation declared ? declared.Expression : assignment.Target) is ITupleOperation targets && isPositional && !targets.Elements.Any(part => part is ITupleOperation)
            ? new Node(Op.Block, assignment.Syntax, [Assign(whole, Translate(assignment.Value)), .. targets.Elements.Select((target, i) => Assignment(target, new Node(Op.Field, null, whole) { Index = i }, assignment) ?? Lost(target))])
            : null;
    }

    private Node Pattern(IPatternOperation pattern, Node subject) => pattern switch
    {
        IConstantPatternOperation constant => Compare(BinaryOperatorKind.Equals, pattern.Syntax, subject, Translate(constant.Value)),
        IRelationalPatternOperation relation => Compare(relation.OperatorKind, pattern.Syntax, subject, Translate(relation.Value)),
        INegatedPatternOperation negated => new Node(Op.Not, pattern.Syntax, Pattern(negated.Pattern, subject)),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Choose(pattern.Syntax, Pattern(both.LeftPattern, subject), Pattern(both.RightPattern, subject), Node.Zero),
        IBinaryPatternOperation either => Choose(pattern.Syntax, Pattern(either.LeftPattern, subject), Node.One, Pattern(either.RightPattern, subject)),
        IDiscardPatternOperation => Node.One,
        _ => Lost(pattern),
    };

    private Node? SwitchExpression(ISwitchExpressionOperation cases)
    {
        Node subject = NewLocal();
        return cases.Arms.Length > MaxDepth ? null : new Node(Op.Block, cases.Syntax, Assign(subject, Translate(cases.Value)), cases.Arms.Reverse().Aggregate(
            new Node(Op.Throw, cases.Syntax),
            (rest, arm) => Choose(arm.Pattern.Syntax, Guarded(Pattern(arm.Pattern, subject), arm.Guard), Translate(arm.Value), rest)));
    }

    private Node Guarded(Node test, IOperation? guard) => guard is null ? test : Choose(guard.Syntax, test, Translate(guard), Node.Zero);
}
