using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>The uses of flows and of units of time that would fail in every run that reaches them.</summary>
internal static class FlowRules
{
    public static IEnumerable<Problem> Check(DeclaredModel model) => model.Calls.All.SelectMany(unit => unit.Operations).Select(operation => operation switch
    {
        IAwaitOperation wait => Mixed(model, wait, wait.Operation.Type),
        IForEachLoopOperation { IsAsynchronous: true } or IUsingOperation { IsAsynchronous: true } or IUsingDeclarationOperation { IsAsynchronous: true } => Mixed(model, operation, null),
        IInvocationOperation { TargetMethod: var method } when TimeUnits.All.Contains(method.Name) && CallScanner.IsOfSim(model.Probe, method) && model.Surface is { IsModel: true, TimeUnit: null }
            && !model.Probe.IsGenerated(operation.Syntax) =>
            new Problem(Rules.InvalidRun, model.PlaceOf(operation.Syntax), $"{method.Name}() needs to know the model's unit of time. Give it one: [Model(TimeUnit = TimeUnit.Minutes)]."),
        _ => null,
    }).OfType<Problem>();

    private static Problem? Mixed(DeclaredModel model, IOperation wait, ITypeSymbol? awaited)
    {
        var function = model.Probe.SemanticsOf(wait.Syntax).GetEnclosingSymbol(wait.Syntax.SpanStart) as IMethodSymbol;
        string? message = (function?.ReturnType.IsFlow() == true, awaited.IsFlow()) switch
        {
            _ when awaited is { TypeKind: TypeKind.Error } || function is not { IsAsync: true } => null,
            (true, false) => $"A flow runs in simulated time, so it can await only flows, not {(awaited is null ? "this" : $"a {awaited.Name}")}. Use Delay to let time pass, and do other work without await.",
            (false, true) => "Only a method that returns Flow can await one. Make this method async Flow, and await it or give it to Start.",
            _ => null,
        };
        return message is null ? null : new Problem(Rules.TaskInFlow, model.PlaceOf(wait.Syntax), message);
    }
}
