namespace Compiled.Simulation.Tests.Reference;

/// <summary>Every value is a double. A condition is 1 or 0.</summary>
internal abstract record Expression;

internal sealed record Constant(double Value) : Expression;

internal sealed record Clock : Expression;

/// <summary>The value of a scalar or a computed property, or the length of an array or a queue.</summary>
internal sealed record Read(string Variable) : Expression;

/// <summary>An element of an array. The index wraps around at the array's length.</summary>
internal sealed record Element(string Array, Expression Index) : Expression;

internal sealed record Argument(int Position) : Expression;

/// <param name="Operator">As in C#.</param>
internal sealed record Binary(Expression Left, string Operator, Expression Right) : Expression;

/// <summary>One call of a distribution in the source. Each object has its own stream, so it may appear only once in a model.</summary>
internal sealed record Draw(DrawKind DrawKind, params double[] Parameters) : Expression;

internal enum DrawKind { Exp, Uniform, Bernoulli, Discrete }
