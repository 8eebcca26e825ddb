using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Flows;

/// <summary>
/// Lists the paths through a flow and the methods that it calls, with what each holds. This file follows the statements, and the other the resources.
/// A warning must be true, so in doubt it drops a path or counts a holding as released.
/// </summary>
internal sealed partial class PathWalker(CodeIndex code, string flow, List<SeizeOrder> orders)
{
    private const int MostPaths = 64;
    private const int MostCalls = 6;

    private readonly Stack<IMethodSymbol> calls = new();
    private int stepsLeft = 200_000;

    public IEnumerable<FlowPath> Walk(IMethodSymbol method) => Inside(method, FlowPath.Empty);

    private static IEnumerable<FlowPath> Returned(IEnumerable<FlowPath> paths) => paths.Where(path => path.Exit is not ILoopOperation).Select(path => path with { Exit = null });

    private static IEnumerable<FlowPath> Assume(FlowPath path, IOperation condition, bool holds)
    {
        string text = condition.Syntax.ToString();
        return condition switch
        {
            { ConstantValue.Value: bool constant } => constant == holds ? [path] : [],
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => Assume(path, not.Operand, !holds),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } both when (both.OperatorKind == BinaryOperatorKind.ConditionalAnd) is var goesOn =>
                Assume(path, both.LeftOperand, goesOn).SelectMany(next => Assume(next, both.RightOperand, holds)).Concat(holds == goesOn ? [] : Assume(path, both.LeftOperand, holds)),
            IPropertyReferenceOperation { Property.Name: "Granted" or "IsHeld", Instance: { } grant } when grant.Type.IsOurs("Grant") => Test(path, grant, holds),
            _ when path.Assumed.TryGetValue(text, out bool known) => known == holds ? [path] : [],
            _ => [path with { Assumed = path.Assumed.Add(text, holds) }],
        };
    }

    private List<FlowPath> Inside(IMethodSymbol method, FlowPath path)
    {
        calls.Push(method);
        IOperation? body = code.Calls.Of(method).Operations.FirstOrDefault();
        List<FlowPath> paths = Run(body is IMethodBodyOperation whole ? whole.BlockBody ?? whole.ExpressionBody : body, path);
        calls.Pop();
        return paths;
    }

    private List<FlowPath> Run(IOperation? operation, IEnumerable<FlowPath> paths) => [.. paths.SelectMany(path => path.Exit is null ? Run(operation, path) : [path]).Take(MostPaths)];

    private List<FlowPath> Run(IEnumerable<IOperation> steps, List<FlowPath> paths) => steps.Aggregate(paths, (sofar, step) => Run(step, sofar));

    private List<FlowPath> Run(IOperation? operation, FlowPath path) => --stepsLeft < 0 ? [] : operation switch
    {
        null or ILocalFunctionOperation or INameOfOperation => [path],
        IThrowOperation => [],
        IBranchOperation { BranchKind: BranchKind.GoTo } => [],
        IBranchOperation => [path with { Exit = operation }],
        IReturnOperation exit => Run(exit.ReturnedValue, path).ConvertAll(next => next.Exit is null ? next with { Exit = exit } : next),
        IBlockOperation block => Run(block.Operations, [path]).ConvertAll(next => Disposed(next, block.Operations.OfType<IUsingDeclarationOperation>())),
        IUsingOperation scope => Run([scope.Resources, scope.Body], [path]).ConvertAll(next => Disposed(next, [scope.Resources])),
        IConditionalOperation choice => Choose(choice, Run(choice.Condition, Unless(choice, path))),
        ISwitchOperation choice => Choose(choice, Run(choice.Value, Unless(choice, path))),
        ILoopOperation loop => Repeat(loop, path),
        ITryOperation attempt => [.. Run(attempt.Body, path).SelectMany(next => Run(attempt.Finally, next with { Exit = null }).Select(last => last with { Exit = last.Exit ?? next.Exit }))],
        IAnonymousFunctionOperation => [Escaped(path, operation)],
        _ => [.. Run(operation.ChildOperations, [path]).SelectMany(next => next.Exit is null ? Apply(operation, next) : [next])],
    };

    private List<FlowPath> Choose(IConditionalOperation choice, List<FlowPath> paths) =>
    [
        .. Run(choice.WhenTrue, paths.SelectMany(path => Assume(path, choice.Condition, true))),
        .. Run(choice.WhenFalse, paths.SelectMany(path => Assume(path, choice.Condition, false))),
    ];

    // No case matching may be impossible, so that path is left out.
    private List<FlowPath> Choose(ISwitchOperation choice, List<FlowPath> paths) =>
        [.. choice.Cases.SelectMany(section => Run(section.Body, paths)).Select(path => path.Exit is IBranchOperation { BranchKind: BranchKind.Break } ? path with { Exit = null } : path)];

    // The body runs once. Only a loop without end keeps what it has seized and not released.
    private List<FlowPath> Repeat(ILoopOperation loop, FlowPath path)
    {
        IOperation? condition = (loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition;
        bool isEndless = loop is not IForEachLoopOperation && condition is null or { ConstantValue.Value: true };
        List<FlowPath> paths = Run(loop.Body, Run(condition, path));
        return [.. paths.Select(next => next.Exit switch
        {
            IReturnOperation or ILoopOperation => next,
            IBranchOperation { BranchKind: BranchKind.Break } => Unless(loop, next with { Exit = null }, always: true),
            _ when isEndless => next.Without(held => !loop.Syntax.Contains(held.Seize) || MayRelease(loop, held, before: held.Seize)) with { Exit = loop },
            _ => Unless(loop, next with { Exit = null }, always: true),
        })];
    }

    // A seize under one condition and a release under another may go together in a way that cannot be seen.
    private FlowPath Unless(IOperation choice, FlowPath path, bool always = false) => path.Without(held => (always || IsUnderOtherCondition(held.Seize, choice.Syntax)) && MayRelease(choice, held));

    private static bool IsUnderOtherCondition(SyntaxNode seize, SyntaxNode choice) => seize.Ancestors().Any(outer => !outer.Contains(choice) && outer.Kind()
        is SyntaxKind.IfStatement or SyntaxKind.SwitchStatement or SyntaxKind.ConditionalExpression or SyntaxKind.ForStatement or SyntaxKind.ForEachStatement or SyntaxKind.WhileStatement);

    private IEnumerable<FlowPath> Call(IInvocationOperation call, FlowPath path)
    {
        IMethodSymbol method = call.TargetMethod.OriginalDefinition;
        bool runsHere = !call.Type.IsFlow() || call.Parent is IAwaitOperation;
        return runsHere && UnitScanner.IsThis(call.Instance) && code.Calls.CanCopy(method) && !code.Declared.Probe.IsGenerated(method) && calls.Count < MostCalls && !calls.Contains(method, SymbolEqualityComparer.Default)
            ? Returned(Inside(method, path with { Assumed = path.Assumed.Clear() })).Select(next => next with { Assumed = path.Assumed })
            : [path.Without(held => MayRelease(call, held))];
    }
}
