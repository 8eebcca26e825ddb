using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Effects;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Conditions;

/// <summary>Conditions that test with <c>==</c> or <c>!=</c> a value that carries rounding errors.</summary>
internal sealed class ExactComparisons
{
    private readonly CodeIndex code;
    private readonly RoundingAnalysis rounding;
    private readonly Copies copies;
    private readonly HashSet<string> fixedParameters;

    private ExactComparisons(CodeIndex code)
    {
        this.code = code;
        Assignment[] assignments = [.. Assignments.In(code)];
        rounding = new RoundingAnalysis(code, assignments);
        copies = new Copies(assignments);
        fixedParameters = [.. code.Graph.Parameters.Select(parameter => parameter.Name).Except(Changes.DuringRun(code.Graph))];
    }

    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        HashSet<Unit> conditions = [.. code.Reach(code.Conditions.Select(condition => code.Calls.Strings[condition]))];
        IBinaryOperation[] comparisons = [.. code.Reach([.. code.Declared.Routines.SelectMany(code.UnitsOf), .. conditions])
            .SelectMany(unit => code.OperationsIn([unit]).OfType<IBinaryOperation>().Where(test => ComparesReals(test) && (conditions.Contains(unit) || Decides(test))))];
        return comparisons.Length == 0 ? [] : comparisons.Select(new ExactComparisons(code).Judge).OfType<Finding>();
    }

    private static bool ComparesReals(IBinaryOperation test) =>
        test is { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, LeftOperand.Type.SpecialType: SpecialType.System_Double or SpecialType.System_Single };

    private static bool Decides(IOperation test) =>
        test.Parent is IBinaryOperation or IUnaryOperation ? Decides(test.Parent) : test.Parent is IConditionalOperation or IWhileLoopOperation or IForLoopOperation;

    private Finding? Judge(IBinaryOperation test)
    {
        (IOperation left, IOperation right) = (test.LeftOperand.Bare(), test.RightOperand.Bare());
        (IOperation value, IOperation other) = rounding.Of(left).HasFlag(Rounding.Rounded) ? (left, right) : (right, left);
        (Rounding ofValue, Rounding ofOther) = (rounding.Of(value), rounding.Of(other));
        if (!ofValue.HasFlag(Rounding.Rounded) || (ofValue | ofOther).HasFlag(Rounding.Unknown) || (ofValue & ofOther).HasFlag(Rounding.Time) || CanBeExact(value, other))
        {
            return null;
        }

        string subject = code.IsClock(value) ? "The clock" : Assignments.SourceOf(value) is { } variable ? code.Quoted(variable.Name) : "This value";
        return new Finding(CheckRules.ExactComparison, code.PlaceOf(test.Syntax),
            $"{subject} is a real number that can pass a value without ever being exactly equal to it. Compare with '>=' or '<=', or allow a tolerance.");
    }

    private bool CanBeExact(IOperation value, IOperation other)
    {
        ISymbol? variable = code.IsClock(value) ? null : Assignments.SourceOf(value);
        if (other.Number() is not { } constant)
        {
            return other.MathMethod() is "Floor" or "Ceiling" or "Truncate" or "Round"
                || (Assignments.SourceOf(other) is { } source && (fixedParameters.Contains(source.Name) || (variable is not null && copies.Link(variable, source))));
        }

        // A first value marks "not yet", and zero "nothing", unless the variable is meant to be run down to it.
        Assignment[] given = variable is null ? [] : [.. copies.GivenTo(variable)];
        bool runsDown = given.Any(RunsDown);
        return Math.Abs(constant) >= float.MaxValue || (constant == 0 && !runsDown)
            || Assignments.Choices(value).Any(choice => choice.Number() == constant)
            || given.Any(plain => plain.Step is null && plain.Value.Number() == constant && !(plain.IsInitial && runsDown));
    }

    private static bool RunsDown(Assignment given) => given.Step == BinaryOperatorKind.Subtract
        || (given.Value is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference && given.Variable.Is(Assignments.SourceOf(difference.LeftOperand)));
}
