using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Behaviour.Code;

internal sealed partial class Translator
{
    private Node Block(IOperation operation, IEnumerable<IOperation> steps) => new(Op.Block, operation.Syntax, [.. steps.Select(Translate)]);

    private Node? Statement(IOperation operation) => operation switch
    {
        IMethodBodyBaseOperation body => Translate(body.BlockBody ?? body.ExpressionBody),
        IBlockOperation or IVariableDeclarationGroupOperation => Block(operation, operation.ChildOperations),
        IVariableDeclarationOperation declaration => Block(declaration, declaration.Declarators),
        IVariableDeclaratorOperation { Symbol.IsRef: false } local => local.Initializer is null ? Node.Nothing : Assign(LocalFor(local.Symbol), Translate(local.Initializer.Value)),
        IExpressionStatementOperation statement => Translate(statement.Operation),
        IEmptyOperation or ILocalFunctionOperation => Node.Nothing,
        IReturnOperation { Kind: OperationKind.Return } result => new Node(Op.Return, result.Syntax, Translate(result.ReturnedValue)),
        IThrowOperation => new Node(Op.Throw, operation.Syntax),
        IBranchOperation { BranchKind: BranchKind.Break } => new Node(Op.Break, operation.Syntax),
        IBranchOperation { BranchKind: BranchKind.Continue } when !IsInSwitch(operation) => new Node(Op.Continue, operation.Syntax),
        IForLoopOperation loop => new Node(Op.Block, loop.Syntax, Block(loop, loop.Before), new Node(
            Op.Loop, loop.Condition?.Syntax, loop.Condition is null ? Node.One : Translate(loop.Condition), Translate(loop.Body), Block(loop, loop.AtLoopBottom))),
        IWhileLoopOperation { ConditionIsTop: true } loop => new Node(Op.Loop, loop.Condition?.Syntax, Translate(loop.Condition), Translate(loop.Body), Node.Nothing),
        IWhileLoopOperation loop => new Node(Op.Loop, loop.Syntax, Node.One, Translate(loop.Body), Choose(loop.Condition?.Syntax, Translate(loop.Condition), Node.Nothing, new Node(Op.Break, null))),
        IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation { Symbol.IsRef: false } item } loop =>
            new Node(Op.Each, loop.Collection.Syntax, Translate(loop.Collection), LocalFor(item.Symbol), Translate(loop.Body)),
        ISwitchOperation { Cases.Length: < MaxDepth } cases => Switch(cases),
        _ => null,
    };

    private static bool IsInSwitch(IOperation operation) => operation.Parent is ISwitchCaseOperation || (operation.Parent is not (null or ILoopOperation) && IsInSwitch(operation.Parent));

    // A loop that runs once gives "break" its meaning.
    private Node Switch(ISwitchOperation cases)
    {
        Node subject = NewLocal();
        Node Test(ICaseClauseOperation clause) => clause switch
        {
            ISingleValueCaseClauseOperation single => Compare(BinaryOperatorKind.Equals, clause.Syntax, subject, Translate(single.Value)),
            IPatternCaseClauseOperation pattern => Guarded(Pattern(pattern.Pattern, subject), pattern.Guard),
            _ => Node.One,
        };
        Node chain = cases.Cases.OrderBy(section => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default)).Reverse().Aggregate(Node.Nothing, (rest, section) => Choose(
            cases.Value.Syntax, section.Clauses.Select(Test).Aggregate((first, second) => Choose(cases.Value.Syntax, first, Node.One, second)), Block(section, section.Body), rest));
        return new Node(Op.Block, cases.Syntax, Assign(subject, Translate(cases.Value)), new Node(Op.Loop, cases.Syntax, Node.One, chain, new Node(Op.Break, null)));
    }
}
