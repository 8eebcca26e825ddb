using System.Globalization;

namespace Compiled.Simulation;

/// <summary>What to make least or greatest: an expression over a model's statistics and parameters, such as <c>20 * Clerks + line.Waiting</c>.</summary>
public sealed record Goal
{
    private Goal(string expression, bool maximizes) => (Expression, Maximizes) = (expression, maximizes);

    /// <summary>The expression, whose mean over replications counts.</summary>
    public string Expression { get; }

    /// <summary>Whether more is better.</summary>
    public bool Maximizes { get; }

    /// <summary>Conditions on means, such as <c>clerks.Wait &lt;= 2</c>.</summary>
    public IReadOnlyList<string> Constraints { get; private init; } = [];

    internal int Sign => Maximizes ? -1 : 1;

    /// <summary>Less is better.</summary>
    public static Goal Minimize(string expression) => new(expression, maximizes: false);

    /// <summary>More is better.</summary>
    public static Goal Maximize(string expression) => new(expression, maximizes: true);

    /// <summary>The same goal with further constraints.</summary>
    public Goal SubjectTo(params string[] constraints) => this with { Constraints = [.. Constraints, .. constraints] };

    /// <inheritdoc/>
    public override string ToString() => $"{(Maximizes ? "maximize" : "minimize")} {Expression}{string.Concat(Constraints.Select(constraint => ", subject to " + constraint))}";
}

/// <summary>A parameter that an experiment varies between two values. It takes only whole ones if the parameter does.</summary>
/// <param name="Parameter">Its name or path.</param>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest.</param>
public sealed record Factor(string Parameter, double Low, double High)
{
    /// <summary>If set, it takes only the values that are a multiple of this above <see cref="Low"/>.</summary>
    public double? Step { get; init; }

    /// <summary>The allowed value that is nearest to one in coded units.</summary>
    internal double At(double coded) => Snap(Low + ((coded + 1) / 2 * (High - Low)));

    internal double Code(double value) => (2 * (value - Low) / (High - Low)) - 1;

    /// <summary>Rounded to twelve digits, so that two ways to one point meet.</summary>
    internal double Snap(double value) => double.Parse(
        (Step is { } step ? Low + (step * Math.Clamp(Math.Round((value - Low) / step, MidpointRounding.AwayFromZero), 0, Levels - 1)) : Math.Clamp(value, Low, High)).ToString("G12", CultureInfo.InvariantCulture),
        CultureInfo.InvariantCulture);

    internal double Levels => Step is { } step ? Math.Floor(((High - Low) / step) + 1e-9) + 1 : double.PositiveInfinity;
}

/// <summary>How tight a statistic's interval must be.</summary>
/// <param name="Statistic">Its name, or an expression as in a <see cref="Goal"/>.</param>
/// <param name="HalfWidth">The greatest half-width.</param>
/// <param name="IsRelative">Whether that is a share of the mean, such as 0.02.</param>
public sealed record Precision(string Statistic, double HalfWidth, bool IsRelative = true);
