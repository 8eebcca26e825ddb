using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>What a real value may be. With none of these, it is whole, or another number that a double holds exactly.</summary>
[Flags]
internal enum Rounding
{
    None = 0,

    /// <summary>A fraction such as 0.1, which equals its own copies.</summary>
    Fraction = 1,

    /// <summary>A continuous draw, or the result of arithmetic on fractions.</summary>
    Rounded = 2,

    /// <summary>The clock, or a time worked out by adding to it.</summary>
    Time = 4,
    Unknown = 8,
}

/// <summary>Works out which of a model's real values carry rounding errors.</summary>
internal sealed class RoundingAnalysis
{
    private const Rounding Inexact = Rounding.Fraction | Rounding.Rounded;

    private readonly CodeIndex code;
    private readonly Dictionary<ISymbol, Rounding> known = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, HashSet<Assignment>> readers = new(SymbolEqualityComparer.Default);
    private Assignment? current;

    public RoundingAnalysis(CodeIndex code, IReadOnlyList<Assignment> assignments)
    {
        this.code = code;

        // The clock is a variable to which every delay is added.
        IEnumerable<IOperation> delays = code.Declared.Edges.Select(edge => code.OperationOf(edge.Delay)).OfType<IOperation>().Concat(code.OperationsIn(code.Running)
            .OfType<IArgumentOperation>().Where(argument => argument.Parameter?.Ordinal == 0 && code.IsBuiltIn(argument.Parent, BuiltInKind.Schedule)).Select(argument => argument.Value));
        var pending = new Queue<Assignment>(assignments.Concat(delays.Select(delay => new Assignment(Clock, delay, BinaryOperatorKind.Add, false))));
        foreach (Assignment assignment in pending)
        {
            known[assignment.Variable] = Rounding.None;
        }

        while (pending.Count > 0)
        {
            current = pending.Dequeue();
            Rounding old = known[current.Variable];
            Rounding now = old | (current.Step is { } step ? Combine(step, Read(current.Variable), Of(current.Value)) : Of(current.Value));
            known[current.Variable] = now;
            foreach (Assignment reader in now != old && readers.TryGetValue(current.Variable, out HashSet<Assignment>? found) ? found : [])
            {
                pending.Enqueue(reader);
            }
        }

        current = null;
    }

    private ISymbol Clock => code.Type;

    public Rounding Of(IOperation value) => Assignments.Choices(value).Aggregate(Rounding.None, (all, choice) => all | OfOne(choice));

    private static Rounding Combine(BinaryOperatorKind step, Rounding left, Rounding right) =>
        ((left | right) & (step == BinaryOperatorKind.Add ? Rounding.Unknown | Rounding.Time : Rounding.Unknown))
        | (((left | right) & Inexact) != 0 ? Rounding.Rounded : step == BinaryOperatorKind.Divide ? Rounding.Fraction : Rounding.None);

    // An array that is read by fixed positions is a record, such as SIGMA's ENT, whose elements are unalike.
    private static bool IsField(IOperation value) =>
        value is IArrayElementReferenceOperation element ? element.Indices[^1].Number() is not null
        : value is IInvocationOperation { TargetMethod.Name: "Get" } call && call.Arguments.Skip(1).Any(index => index.Value.Number() is not null);

    private Rounding OfOne(IOperation value) => value switch
    {
        _ when value.Number() is { } number => double.IsInfinity(number) || double.IsNaN(number) || number * 1024 % 1 == 0 ? Rounding.None : Rounding.Fraction,
        { Type.SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_Decimal } => Rounding.None,
        _ when code.IsClock(value) => (Read(Clock) & Inexact) | Rounding.Time,
        IInvocationOperation draw when code.IsDraw(draw) => draw.TargetMethod.Name == "Discrete" ? Rounding.Unknown : Rounding.Rounded,
        IBinaryOperation { OperatorMethod: null } binary => Combine(binary.OperatorKind, Of(binary.LeftOperand), Of(binary.RightOperand)),
        IUnaryOperation unary => Of(unary.Operand),
        IConversionOperation cast => Of(cast.Operand),
        IInvocationOperation call when call.MathMethod() is { } method => method switch
        {
            "Floor" or "Ceiling" or "Truncate" or "Round" => Rounding.None,
            "Abs" => Of(call.Arguments[0].Value),
            _ => call.Arguments.Aggregate(Rounding.None, (all, argument) => Combine(BinaryOperatorKind.Multiply, all, Of(argument.Value))),
        },
        _ => !IsField(value) && Assignments.SourceOf(value) is { } variable and not IParameterSymbol ? Read(variable) : Rounding.Unknown,
    };

    private Rounding Read(ISymbol variable)
    {
        if (current is not null)
        {
            (readers.TryGetValue(variable, out HashSet<Assignment>? found) ? found : readers[variable] = []).Add(current);
        }

        return known.TryGetValue(variable, out Rounding rounding) ? rounding : Rounding.Unknown;
    }
}
