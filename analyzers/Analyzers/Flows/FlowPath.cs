using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Flows;

/// <summary>What a path has seized and not released.</summary>
/// <param name="Resource">The expression, as written.</param>
/// <param name="IsFixed">Whether that means the same resource for every entity.</param>
/// <param name="Grant">The local that has its grant, if one does.</param>
/// <param name="MayBeRefused">Whether the path has not yet told that it was granted.</param>
internal sealed record Holding(string Resource, bool IsFixed, SyntaxNode Seize, ISymbol? Grant, bool MayBeRefused);

/// <summary>One way through a flow, as far as it has come.</summary>
/// <param name="Assumed">The conditions that it has taken as true or false, by their text.</param>
/// <param name="Exit">The statement by which it is leaving, if any.</param>
internal sealed record FlowPath(ImmutableList<Holding> Held, ImmutableDictionary<string, bool> Assumed, IOperation? Exit)
{
    public static readonly FlowPath Empty = new(ImmutableList<Holding>.Empty, ImmutableDictionary<string, bool>.Empty, null);

    public FlowPath Without(Predicate<Holding> released) => this with { Held = Held.RemoveAll(released) };
}

/// <summary>A wait without limit for one resource while another is held.</summary>
/// <param name="Besides">All else that is held then.</param>
internal sealed record SeizeOrder(string Flow, Holding First, Holding Second, IReadOnlyList<string> Besides);
