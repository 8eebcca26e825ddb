namespace Compiled.Simulation.Compiler.Graph;

/// <summary>The states of one class, and the transitions between them.</summary>
/// <param name="Field">The enum field that holds the current one.</param>
/// <param name="Transitions">In the order written.</param>
/// <param name="Scope">The file scope of the field.</param>
internal sealed record StateGraph(Variable Field, EquatableArray<StateNode> States, EquatableArray<StateTransition> Transitions, int Scope);

/// <param name="Entries">The calls that it makes when it is entered.</param>
internal sealed record StateNode(string Name, EquatableArray<Code> Entries, EquatableArray<Code> Exits, Timer? Timer);

/// <param name="Routine">What runs when it expires.</param>
/// <param name="IsAbsolute">Whether <paramref name="Time"/> is when it expires, not how long it lasts.</param>
internal sealed record Timer(string Routine, Code Time, bool IsAbsolute, int Priority, int Scope);

/// <param name="Trigger">The input, event or timeout routine.</param>
/// <param name="Stream">The stream of the draw that it shares with the other transitions of its trigger and state.</param>
internal sealed record StateTransition(string Trigger, bool IsTimeout, string From, string To, Code? Condition, Code? Probability, string? Stream, Code? Then);
