using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>Finds what code is sure to change. The effect analysis tells what it may change, which is too much to warn of.</summary>
internal static class Changes
{
    private static readonly HashSet<string> Mutators =
    [
        "Add", "AddFirst", "AddLast", "AddOrUpdate", "AddRange", "Append", "AppendLine", "Clear", "Dequeue", "Enqueue", "Insert", "Pop", "Push", "Remove",
        "RemoveAll", "RemoveAt", "RemoveFirst", "RemoveLast", "RemoveRange", "Reverse", "Sort", "TryAdd", "TryDequeue", "TryPop", "TryRemove",
    ];

    /// <summary>The variables that an operation changes, itself or in a part. Filling a cache with <c>??=</c> does not count.</summary>
    public static IEnumerable<IOperation> By(IOperation operation) => Places(operation).Select(Operands.Holder);

    /// <summary>The variables that events and activities may change.</summary>
    public static IEnumerable<string> DuringRun(ModelGraph graph) => graph.Events.Concat(graph.Activities.Select(activity => activity.Begin)).SelectMany(routine => routine.Effects.Writes);

    private static IEnumerable<IOperation> Places(IOperation operation) => operation switch
    {
        ICoalesceAssignmentOperation or ISimpleAssignmentOperation { IsRef: true } => [],
        IAssignmentOperation { Target: ITupleOperation tuple } => tuple.Elements,
        IAssignmentOperation or IIncrementOrDecrementOperation => [operation.Target()!],
        IInvocationOperation { Instance: { } collection, TargetMethod: var method } when Mutators.Contains(method.Name) && IsMutable(method.ContainingType) => [collection],
        IInvocationOperation { TargetMethod: { ContainingType.SpecialType: SpecialType.System_Array, Name: "Clear" or "Fill" or "Resize" or "Reverse" or "Sort" }, Arguments: [var array, ..] } => [array.Value],
        IInvocationOperation { TargetMethod: { ContainingType.Name: "Interlocked", Name: not "Read" }, Arguments: [var place, ..] } => [place.Value],
        IInvocationOperation call => call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out).Select(argument => argument.Value),
        _ => [],
    };

    private static bool IsMutable(INamedTypeSymbol type) =>
        type.IsOurs() || type.IsIn("System.Collections.Generic") || type.IsIn("System.Collections.Concurrent") || type.IsIn("System.Text");
}
