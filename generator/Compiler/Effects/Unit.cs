using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Effects;

/// <summary>What one method, accessor, lambda, initializer or edge string does by itself, leaving out what it calls.</summary>
internal sealed class Unit(ISymbol? member)
{
    /// <summary>The method or property whose declaration holds it, or null for a string or an initializer.</summary>
    public ISymbol? Member { get; } = member;

    /// <summary>All that it is made of, each operation before its parts, leaving out its lambdas.</summary>
    public List<IOperation> Operations { get; } = [];

    public List<Use> Reads { get; } = [];

    /// <summary>Variables assigned as a whole.</summary>
    public List<Use> Assigns { get; } = [];

    /// <summary>Variables whose contents change, at places that are not known.</summary>
    public List<Use> Mutates { get; } = [];

    /// <summary>Writes to one element of one of the model's own arrays, which a copy can track.</summary>
    public List<ElementWrite> ElementWrites { get; } = [];

    /// <summary>Variables whose contents can now be reached by another name.</summary>
    public List<Use> Escapes { get; } = [];

    public List<Call> Calls { get; } = [];

    public List<Unit> Lambdas { get; } = [];

    public List<BuiltInUse> BuiltIns { get; } = [];

    /// <summary>Calls that the C# compiler gives the caller's name, which in a copy would be the wrong one.</summary>
    public List<(ArgumentListSyntax Arguments, string Parameter)> CallerNames { get; } = [];

    /// <summary>Calls of code that cannot be seen: a delegate, a virtual method, another library.</summary>
    public List<SyntaxNode> UnknownCalls { get; } = [];

    /// <summary>Whether it reads anything that can change, other than the model's variables and their own contents.</summary>
    public bool ReadsElsewhere { get; set; }

    /// <summary>Whether it uses a facility, which changes without any write in the model but tells the conditions that have read it.</summary>
    public bool UsesFacility { get; set; }

    /// <summary>Whether it may run at some later time, on behalf of an unknown call.</summary>
    public bool IsDeferred { get; set; }

    public bool MayThrow { get; set; }

    public bool UsesFileLocalName { get; set; }

    public IEnumerable<Unit> SelfAndLambdas => Lambdas.SelectMany(lambda => lambda.SelfAndLambdas).Prepend(this);
}

/// <summary>A mention of one of the model's variables.</summary>
internal sealed record Use(string Name, SyntaxNode Syntax, Direction Direction = Direction.Either);

internal sealed record ElementWrite(string Name, ElementAccessExpressionSyntax Syntax, Direction Direction);

/// <param name="Name">The name to change in order to call a copy instead, or null where that is not possible.</param>
/// <param name="IsDeferred">Whether the method is only made into a delegate here.</param>
internal sealed record Call(IMethodSymbol Target, SyntaxToken? Name, bool IsDeferred);

internal enum BuiltInKind
{
    Clock,
    Stop,
    Draw,
    Schedule,
    Cancel,

    /// <summary>Puts an activity on the candidate list.</summary>
    List,
}

/// <param name="Name">The distribution, or the event that is scheduled or cancelled.</param>
/// <param name="Syntax">The name as written, with any <c>Sim.</c> before it.</param>
/// <param name="CanRedirect">Whether a copy should put a field of the model in its place.</param>
internal sealed record BuiltInUse(BuiltInKind Kind, string Name, SyntaxNode Syntax, bool CanRedirect, bool HasArguments = false);
