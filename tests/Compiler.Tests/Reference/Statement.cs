namespace Compiled.Simulation.Tests.Reference;

internal abstract record Statement;

/// <param name="Target">A <see cref="Read"/> or an <see cref="Element"/>.</param>
internal sealed record Assign(Expression Target, Expression Value, WriteStyle Style = WriteStyle.Direct) : Statement;

/// <param name="Target">A <see cref="Read"/> or an <see cref="Element"/>.</param>
internal sealed record Increase(Expression Target, int Amount) : Statement;

/// <summary>Replaces an array by a new one, of zeros or with the old elements that fit.</summary>
internal sealed record ReplaceArray(string Array, int Length, bool KeepElements) : Statement;

/// <summary>Adds the clock to a queue.</summary>
internal sealed record Enqueue(string Queue) : Statement;

/// <summary>Takes the first time from a queue, and tallies how long ago it was.</summary>
internal sealed record Dequeue(string Queue, string Tally) : Statement;

internal sealed record Observe(string Tally, Expression Value) : Statement;

internal sealed record When(Expression Condition, Statement Then) : Statement;

internal sealed record Repeat(int Times, Statement Body) : Statement;

internal sealed record ScheduleCall(string Target, Expression Delay, IReadOnlyList<Expression> Arguments, int Priority = 0) : Statement;

/// <param name="Arguments">Null matches any arguments.</param>
/// <param name="IfFound">Runs if an event was removed.</param>
internal sealed record CancelCall(string Target, IReadOnlyList<Expression>? Arguments, Statement IfFound) : Statement;

internal sealed record StopCall : Statement;

/// <summary>How an assignment is spelt in the source. It never changes the meaning.</summary>
internal enum WriteStyle { Direct, Helper, RefArgument, RefLocal, LocalLambda, StoredLambda, LocalAlias, StoredAlias }
