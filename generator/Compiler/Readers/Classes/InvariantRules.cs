using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>
/// Refuses an invariant that would make a checked run differ from a plain one. The effect analysis
/// says more in doubt, and an error must be true, so only the writes that are certain count.
/// </summary>
internal static class InvariantRules
{
    private static readonly HashSet<string> ChangingMethods =
    [
        "Add", "AddFirst", "AddLast", "AddRange", "Clear", "Dequeue", "Enqueue", "Fill", "GetFirst", "GetLast", "Insert", "Pop", "Push", "Remove", "RemoveAll",
        "RemoveAt", "RemoveFirst", "RemoveLast", "RemoveRange", "Reverse", "Sort", "TryAdd", "TryDequeue", "TryPop",
    ];

    public static void Check(DeclaredModel model, List<Problem> problems)
    {
        foreach (DeclaredMember member in model.Members.Where(member => member.IsInvariant))
        {
            IEnumerable<Reached> reached = model.Calls.Reach([new Reached(model.Calls.Of(((IPropertySymbol)member.Symbol).GetMethod!), false)]);
            if (reached.SelectMany(next => Deeds(next.Unit, model)).FirstOrDefault() is ({ } deed, { } syntax))
            {
                string name = member.Symbol.Attribute("Name") is { ConstructorArguments: [{ Value: string label }] } ? label : member.Symbol.Name;
                problems.Add(new Problem(Rules.InvalidMember, SourcePlace.Of(syntax), $"The invariant '{name}' {deed}, so testing it would change the run. It may only read the state."));
            }
        }
    }

    private static IEnumerable<(string Deed, SyntaxNode Syntax)> Deeds(Unit unit, DeclaredModel model)
    {
        foreach (BuiltInUse use in unit.BuiltIns.Where(use => use.Kind != BuiltInKind.Clock))
        {
            yield return (use.Kind switch { BuiltInKind.Draw => "draws a random number", BuiltInKind.Stop => "stops the run", _ => "schedules or cancels an event" }, use.Syntax);
        }

        foreach (Use use in unit.Assigns.Concat(unit.Mutates).Concat(unit.Reads).Concat(unit.ElementWrites.Select(write => new Use(write.Name, write.Syntax))))
        {
            SyntaxNode whole = WithMembersAndElements(use.Syntax);
            IMethodSymbol? called = CallOn(whole) is { } call ? model.Probe.SemanticsOf(call).GetSymbolInfo(call).Symbol as IMethodSymbol : null;
            if (called is { IsStatic: false } && (called.ContainingType.IsOurs("RandomStream") || (called.ContainingType.IsRandomInput() && called.Name is "Draw" or "Next" or "Stay")))
            {
                yield return ("draws a random number", use.Syntax);
            }
            else if (IsAssigned(whole) || (called is { DeclaringSyntaxReferences.IsEmpty: true } && Changes(called)))
            {
                yield return ($"changes '{use.Name}'", use.Syntax);
            }
        }
    }

    // The methods of these names on strings, dates, immutable collections and queries give a new value instead.
    private static bool Changes(IMethodSymbol method) => ChangingMethods.Contains(method.Name)
        && method.ContainingType is var type
        && (type.IsOurs() || type.IsTableService() || type.SpecialType == SpecialType.System_Array || (!method.IsStatic && type.IsIn("System.Collections.Generic")));

    private static SyntaxNode WithMembersAndElements(SyntaxNode node) => node.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Expression == node => WithMembersAndElements(access),
        ElementAccessExpressionSyntax access when access.Expression == node => WithMembersAndElements(access),
        ParenthesizedExpressionSyntax brackets => WithMembersAndElements(brackets),
        _ => node,
    };

    // Either 'x.Method()' or 'Array.Method(x)'.
    private static InvocationExpressionSyntax? CallOn(SyntaxNode node) => node.Parent switch
    {
        InvocationExpressionSyntax call => call,
        ArgumentSyntax { Parent: ArgumentListSyntax { Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: var owner } } call } list } argument
            when list.Arguments[0] == argument && owner.GetLastToken().ValueText is "Array" or "RecordLists" or "Cells" => call,
        _ => null,
    };

    private static bool IsAssigned(SyntaxNode node) => node.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == node,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
        ArgumentSyntax argument => argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword),
        var parent => parent?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression,
    };
}
