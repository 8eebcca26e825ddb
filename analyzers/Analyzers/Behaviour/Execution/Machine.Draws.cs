using Compiled.Simulation.Analyzers.Behaviour.Code;

namespace Compiled.Simulation.Analyzers.Behaviour.Execution;

internal sealed partial class Machine
{
    // Beyond this many standard deviations a normal draw is rarer than a tie by rounding.
    private const double NormalReach = 8;
    private const int PoissonSamples = 4;
    private const double GoldenFraction = 0.6180339887498949;

    private static string? Impossibility(string name, double[] given) => (name, given) switch
    {
        ("Exp" or "Poisson" or "Lognormal", [< 0, ..]) => "the mean is negative",
        ("Uniform" or "Triangular", [var min, .., var max]) when min > max => "min is greater than max",
        ("Triangular", [var min, var mode, var max]) when mode < min || mode > max => "the mode is not between min and max. The order is min, mode, max",
        ("Normal" or "Lognormal", [_, < 0]) => "the standard deviation is negative",
        ("Erlang" or "Gamma" or "Weibull" or "Beta", [< 0, _] or [_, < 0]) => "an argument is negative",
        ("Beta", [0, _] or [_, 0]) or ("Weibull", [0, _]) => "a shape is zero",
        ("Bernoulli", [< 0 or > 1]) => "the probability is not between 0 and 1",
        (_, _) when Array.Exists(given, double.IsInfinity) => "an argument is infinite",
        _ => null,
    };

    // NaN stands for an argument that is not known. A mean that is not known is taken to be positive.
    private static DrawLimits? Support(string name, double[] given) => (name, given) switch
    {
        ("Uniform" or "Triangular", [not double.NaN and var min, .., not double.NaN and var max]) => new(min, max, 0),
        ("Normal", [not double.NaN and var mean, not double.NaN and var sd]) => new(mean - (NormalReach * sd), mean + (NormalReach * sd), 0),
        ("Lognormal", [not double.NaN and var mean, 0]) => new(mean, mean, 0),
        ("Exp" or "Erlang" or "Gamma" or "Weibull", [0, ..] or [_, 0]) => new(0, 0, 0),
        ("Exp" or "Erlang" or "Gamma" or "Weibull" or "Lognormal", _) => new(0, double.PositiveInfinity, (name == "Lognormal" ? given[0] : given[^1]) is > 0 and var size ? size : 1),
        ("Beta", _) => new(0, 1, 0),
        ("House", [not double.NaN and var min, not double.NaN and var max, ..]) => new(min, max, 0),
        _ => null,
    };

    private Value Draw(Node node)
    {
        Value[] parts = Array.ConvertAll(EvaluateAll(node.Parts), Settle);
        double[] given = [.. parts.Skip(2).Select(part => part.IsExact ? part.Number : double.NaN)];
        (double least, double most) = (parts[0].Number, parts[1].Number);
        budget.Left -= 10;
        Observe(node, true);
        if ((Impossibility(node.Name, given) ?? (parts[0].IsExact && parts[1].IsExact && least > most ? "atLeast is greater than atMost" : null)) is { } cause)
        {
            return Fail(FaultKind.ImpossibleDistribution, node, -1, $"{node.Name}({string.Join(", ", parts.Skip(2))}) is impossible: {cause}");
        }

        return node.Name switch
        {
            _ when HidesDraws || !parts[0].IsExact || !parts[1].IsExact => Undetermined(Value.Unknown),
            "Bernoulli" => given[0] is double.NaN ? Undetermined(Value.UnknownTruth) : Drawn(given[0] is 0 or 1 ? given[0] : Pick(2)),
            "Poisson" => DrawCount(given[0], Math.Max(0, Math.Ceiling(least)), Math.Floor(most)),
            "Binomial" or "NegativeBinomial" or "Geometric" => Undetermined(Value.Between(
                Math.Max(node.Name == "Geometric" ? 1 : 0, Math.Ceiling(least)), Math.Floor(node.Name == "Binomial" && given[0] < most ? given[0] : most), isWhole: true)),
            "Discrete" => DrawListed(node, parts[2], parts[^1], parts.Length == 4, least, most),
            _ => Support(node.Name, given) is { } limits && limits with { Low = Math.Max(limits.Low, least), High = Math.Min(limits.High, most) } is var cut && cut.Low <= cut.High
                ? Current(new Value(0, new Scaled(Note(cut), 1)))
                : Undetermined(Value.Between(least, most, false)),
        };
    }

    private int Note(DrawLimits limits)
    {
        outcome.Draws.Add(limits);
        return outcome.Draws.Count - 1;
    }

    private Value Drawn(double value) => Note(new DrawLimits(value, value, 0)) >= 0 ? new Value(value) : default;

    private Value Undetermined(Value value) => Note(new DrawLimits(double.NaN, double.NaN, 0)) >= 0 ? value : default;

    private Value DrawCount(double mean, double least, double most)
    {
        outcome.IsSample |= precision != Precision.Covering && mean != 0;
        return mean == 0 ? Drawn(0)
            : precision == Precision.Covering || least > most ? Undetermined(Value.Between(least, most, isWhole: true))
            : Drawn(least + Pick((int)Math.Min(PoissonSamples, most - least + 1)));
    }

    private Value DrawListed(Node node, Value values, Value weights, bool hasValues, double least, double most)
    {
        if (ItemsOf(weights) is not { } sizes || ItemsOf(values) is not { } items || !Array.TrueForAll([.. sizes, .. items], item => item.IsExact))
        {
            return Undetermined(hasValues ? Value.Unknown : Value.Between(0, ItemsOf(weights)?.Length - 1 ?? double.PositiveInfinity, isWhole: true));
        }

        double[] possible = sizes.Length != items.Length ? [] : [.. sizes.Select((size, i) => size.Number > 0 ? hasValues ? items[i].Number : i : double.NaN).Where(value => value >= least && value <= most).Distinct()];
        return possible.Length > 0 && Array.TrueForAll(sizes, size => size.Number >= 0) ? Drawn(possible[Pick(possible.Length)])
            : Fail(FaultKind.ImpossibleDistribution, node, -1, "This Discrete is impossible: it needs a weight for each value, none negative and not all zero");
    }

    /// <summary>The number itself, if the draw has been fixed since the value was computed.</summary>
    private Value Current(Value value) => value.Tag is Scaled scaled && outcome.Draws[scaled.Draw] is var limits && limits.Low == limits.High ? new Value(value.Number + (scaled.Factor * limits.Low)) : value;

    private Value BoundsOf(Value value)
    {
        if (value.Tag is not Scaled scaled)
        {
            return value;
        }

        (double first, double second) = (value.Number + (scaled.Factor * outcome.Draws[scaled.Draw].Low), value.Number + (scaled.Factor * outcome.Draws[scaled.Draw].High));
        return Value.Between(Math.Min(first, second), Math.Max(first, second), isWhole: false);
    }

    /// <summary>Decides on which side of a number a drawn value lies, and narrows the draw to that side.</summary>
    private bool IsBelow(Value value, double number, bool? forced = null)
    {
        var scaled = (Scaled)value.Tag!;
        DrawLimits limits = outcome.Draws[scaled.Draw];
        double cut = (number - value.Number) / scaled.Factor;
        bool isUnderCut = cut >= limits.High || (cut > limits.Low && (forced is { } below ? below == scaled.Factor > 0 : Pick(2) == 0));
        outcome.Draws[scaled.Draw] = isUnderCut ? limits with { High = Math.Min(limits.High, cut) } : limits with { Low = Math.Max(limits.Low, cut) };
        return isUnderCut == scaled.Factor > 0;
    }

    /// <summary>Lets go of a draw's freedom: for a sample value in an exact search, and for its bounds in a covering one.</summary>
    private Value Settle(Value value) => Settle(value, alternatives: 1);

    private Value Settle(Value value, int alternatives)
    {
        if (value.Tag is Value[] parts)
        {
            return new Value(0, Array.ConvertAll(parts, Settle));
        }

        if (Current(value).Tag is not Scaled scaled || precision == Precision.Covering)
        {
            return BoundsOf(Current(value));
        }

        // No two samples of a run are alike, since two real draws never are.
        DrawLimits limits = outcome.Draws[scaled.Draw];
        double share = (Pick(alternatives) + 0.1 + (0.8 * ((situation.Serial + scaled.Draw + 1) * GoldenFraction % 1))) / alternatives;
        double sample = limits.Low + (double.IsInfinity(limits.High) ? 3 * share * share * limits.Typical : share * (limits.High - limits.Low));
        outcome.Draws[scaled.Draw] = limits with { Low = sample, High = sample };
        outcome.IsSample = true;
        return Current(value);
    }
}
