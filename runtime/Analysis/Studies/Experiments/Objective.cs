using Compiled.Simulation.Analysis;

namespace Compiled.Simulation;

/// <summary>How good a case is. Any that meets the constraints is better than any that does not.</summary>
/// <param name="Violation">How far the constraints are from holding, together.</param>
/// <param name="Cost">The goal's mean, negated if more is better.</param>
internal readonly record struct Score(double Violation, double Cost)
{
    public static readonly Score Worst = new(double.PositiveInfinity, double.PositiveInfinity);

    public (double, double) Order => (Violation, Cost);

    public bool Beats(Score other) => Order.CompareTo(other.Order) < 0;
}

/// <summary>A goal, ready to judge cases.</summary>
internal sealed class Objective(Laboratory laboratory, Goal goal)
{
    private readonly Formula[] constraints = [.. goal.Constraints.Select(constraint => new Formula(constraint, isConstraint: true))];

    public Goal Goal => goal;

    public Formula Formula { get; } = new(goal.Expression);

    /// <summary>How far the constraints on parameters alone are from holding. A case that breaks one is never run, since the model may not allow it.</summary>
    public double PriorViolation(Case own) => constraints.Sum(constraint => Math.Max(0, constraint.ValueOf(own.Source.Parameters) ?? 0));

    /// <summary>Runs the cases as far as needed, and judges each. One whose goal or constraint is undefined in a replication is the worst.</summary>
    public Score[] Judge(IReadOnlyList<Case> cases, int replications)
    {
        laboratory.Ensure(cases.Where(own => PriorViolation(own) == 0), replications);
        return [.. cases.Select(own => PriorViolation(own) is > 0 and double prior ? new Score(1e100 * (1 + prior), 0) : ScoreOf(own.Result(replications)))];
    }

    /// <summary>Estimates a winner anew, since the best of many noisy figures flatters it.</summary>
    public Choice Confirm(Scenario winner, int replications)
    {
        Case fresh = laboratory.CaseOf(winner, laboratory.SeedFor("confirmation"));
        laboratory.Ensure([fresh], replications);
        RunResult result = fresh.Result(replications);
        foreach (Formula constraint in constraints)
        {
            Estimate excess = Intervals.Mean(constraint.Observations(result), result.Confidence);
            if (!(excess.High <= 0))
            {
                laboratory.Warnings.Add(excess.Low > 0 ? $"On fresh random numbers the winner breaks '{constraint.Text}', by {excess}." : $"The winner is too near the limit of '{constraint.Text}' to be sure that it holds: the excess is {excess}.");
            }
        }

        return new Choice(winner, Intervals.Mean(Formula.Observations(result), result.Confidence), result);
    }

    private Score ScoreOf(RunResult result)
    {
        var score = new Score(constraints.Sum(constraint => Math.Max(0, constraint.Observations(result).Average())), goal.Sign * Formula.Observations(result).Average());
        return double.IsNaN(score.Violation) || double.IsNaN(score.Cost) ? Score.Worst : score;
    }
}
