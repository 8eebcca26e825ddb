namespace Compiled.Simulation.Compiler.Graph;

internal enum EdgeAction
{
    Schedule,
    Cancel,
    CancelAll,
}

/// <param name="Condition">Null for always.</param>
/// <param name="Delay">Null for zero.</param>
/// <param name="Arguments">Null for none, or on a cancelling edge for any.</param>
internal sealed record Edge(
    EdgeAction Action,
    string Destination,
    Code? Condition,
    Code? Delay,
    Code? Arguments,
    int Priority,
    SourcePlace Place)
{
    /// <summary>Whether it leads from an activity's beginning to the end of that instance.</summary>
    public bool IsDuration { get; init; }

    public bool IsImmediate => Action == EdgeAction.Schedule && Delay is null or { Constant: 0 };

    public IEnumerable<Code> Codes => new[] { Condition, Delay, Arguments }.OfType<Code>();
}

/// <summary>An edge that is written as a call, so only its destination and kind are known.</summary>
internal sealed record CodedEdge(EdgeAction Action, string Destination, bool HasArguments);

/// <summary>A checked C# expression or argument list.</summary>
/// <param name="Text">What to emit, on one line.</param>
/// <param name="Written">What the user wrote, on one line.</param>
/// <param name="Constant">Its value, if it is a constant number.</param>
/// <param name="MayThrow">Whether it can fail in a way that does not name its own place.</param>
/// <param name="DeclaresVariables">Whether it brings names into scope, as <c>out var</c> does.</param>
internal sealed record Code(string Text, string Written, double? Constant, bool MayThrow, bool DeclaresVariables, SourcePlace Place);
