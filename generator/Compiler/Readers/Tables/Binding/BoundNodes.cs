using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A variable or one of its elements. The value of a queue is its length.</summary>
internal sealed class Reference(Stretch at, TableVariable variable, IReadOnlyList<Expr> indices) : Expr(at, indices)
{
    public TableVariable Variable { get; } = variable;
}

internal sealed class Clock(Stretch at) : Expr(at);

internal sealed class StopCall(Stretch at) : Expr(at);

/// <param name="stream">The stream that the call names, by its number if it is Arena's.</param>
internal sealed class BuiltInCall(Stretch at, Function function, IReadOnlyList<Expr> arguments, string? stream = null) : Expr(at, arguments)
{
    public Function Function { get; } = function;

    public string? Stream { get; } = stream;

    public static BuiltInCall Truncating(Expr value) => new(value.At, Functions.Named("int")!, [value]);
}

internal sealed class HalfCall(Stretch at, HalfMethod method, IReadOnlyList<Expr> arguments) : Expr(at, arguments)
{
    public HalfMethod Method { get; } = method;
}

/// <summary>SIGMA's <c>TAV</c> and <c>AVE</c>.</summary>
internal sealed class Average(Stretch at, bool overTime, Reference subject) : Expr(at, subject)
{
    public bool OverTime { get; } = overTime;

    public Reference Subject { get; } = subject;
}

/// <summary>SIGMA's <c>PUT</c> and <c>GET</c>.</summary>
/// <param name="method">The method of the runtime's <c>RecordLists</c>.</param>
internal sealed class ListCall(Stretch at, string method, Expr list) : Expr(at, list)
{
    public string Method { get; } = method;
}

/// <summary>SIGMA's <c>DISK</c>.</summary>
internal sealed class DiskRead(Stretch at, DiskFile file, Expr position) : Expr(at, position)
{
    public DiskFile File { get; } = file;
}

/// <summary>Whether an element exists.</summary>
internal sealed class ElementTest(Expr element) : Expr(element.At, element);

/// <summary>The least or the greatest index that an array's elements have.</summary>
internal sealed class ArrayEnd(Stretch at, TableVariable array, int dimension, bool isLast) : Expr(at)
{
    public TableVariable Array { get; } = array;

    public int Dimension { get; } = dimension;

    public bool IsLast { get; } = isLast;
}

internal sealed record DiskFile(string Name, IReadOnlyList<double> Numbers);

internal sealed record Put(Stretch At, Reference Queue, IReadOnlyList<Expr> Values) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Values.Append(Queue);
}

internal sealed record Take(Stretch At, Reference Queue, IReadOnlyList<Reference> Targets) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => Targets.Append(Queue);
}

/// <summary>Makes a queue, or empties it.</summary>
internal sealed record Empty(Stretch At, Reference Queue) : Statement(At)
{
    public override IEnumerable<Expr> Expressions => [Queue];
}

/// <summary>Each is named as the generated method that does it.</summary>
internal enum SignalKind
{
    List,
    Schedule,
    Cancel,
}

/// <summary>What an arc does to an activity or an event.</summary>
internal sealed record ArcSignal(Stretch At, SignalKind Kind, string Name, IReadOnlyList<Expr> Arguments) : Statement(At)
{
    /// <summary>Those that the arguments are for, once it is bound.</summary>
    public IReadOnlyList<TableVariable> Parameters { get; init; } = [];

    public override IEnumerable<Expr> Expressions => Arguments;
}

/// <summary>Statements in which some names have the values of an arc's Parameter cell.</summary>
internal sealed record Rebinding(Stretch At, IReadOnlyList<(Expr Name, Expr Value)> Pairs, IReadOnlyList<Statement> Body) : Statement(At)
{
    public override IEnumerable<Statement> Inner => Body;

    public override IEnumerable<Expr> Expressions => Pairs.Select(pair => pair.Value);
}
