using static Compiled.Simulation.CompilerServices.SpecialFunctions;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The families that have a formula. The counts come last.</summary>
internal enum LawKind
{
    Normal,
    Lognormal,
    Gamma,
    Beta,
    Weibull,

    /// <summary>Its last argument is the share of the uniform part, so it covers the uniform and the triangular too.</summary>
    House,
    Johnson,
    Poisson,
    Binomial,
    Geometric,
    NegativeBinomial,
}

/// <summary>A family with checked arguments, in the order of its built-in: its distribution function and its true, rising quantile.</summary>
internal readonly partial record struct Law(LawKind Kind, double A, double B = 0, double C = 0, double D = 0)
{
    public bool IsWhole => Kind >= LawKind.Poisson;

    /// <summary>The least and the greatest value. They are equal if the arguments leave one outcome.</summary>
    public (double Least, double Greatest) Support => Kind switch
    {
        LawKind.Normal or LawKind.Lognormal when B == 0 => (A, A),
        LawKind.Normal => (double.NegativeInfinity, double.PositiveInfinity),
        LawKind.Gamma or LawKind.Weibull when A * B == 0 => (0, 0),
        LawKind.Beta => (0, 1),
        LawKind.House => (A, B),
        LawKind.Johnson => B > 0 ? (D, D + C) : (double.NegativeInfinity, double.PositiveInfinity),
        LawKind.Poisson when A == 0 => (0, 0),
        LawKind.Binomial => (B == 1 ? A : 0, B == 0 ? 0 : A),
        LawKind.Geometric => (1, A == 1 ? 1 : double.PositiveInfinity),
        LawKind.NegativeBinomial when A == 0 || B == 1 => (0, 0),
        _ => (0, double.PositiveInfinity),
    };

    public static Law Exp(double mean) => new(LawKind.Weibull, 1, mean);

    public static Law Uniform(double min, double max) => new(LawKind.House, min, max, min, 1);

    public static Law Triangular(double min, double mode, double max) => new(LawKind.House, min, max, mode);

    public static Law House(double min, double max, double mode, double height) => new(LawKind.House, min, max, mode, Math.Min(1, height * (max - min)));

    /// <summary>The Johnson variate that belongs to a standard normal one.</summary>
    public double Johnson(double normal) => D + (C * (B > 0 ? Logistic((normal - A) / B) : Math.Sinh((A - normal) / B)));

    public Tails At(double x)
    {
        (double least, double greatest) = Support;
        x = IsWhole ? Math.Floor(x) : x;
        return x >= greatest ? Tails.All : x < least || (x == least && !IsWhole) ? Tails.Nothing : Kind switch
        {
            LawKind.Normal => TailFunctions.Normal((x - A) / B),
            LawKind.Lognormal when Variates.LognormalSigma(A, B) is var sigma => TailFunctions.Normal((Math.Log(x / A) / sigma) + (0.5 * sigma)),
            LawKind.Gamma => TailFunctions.Gamma(A, x / B),
            LawKind.Beta => TailFunctions.Beta(A, B, x),
            LawKind.Weibull => Tails.OfUpper(-Math.Pow(x / B, A)),
            LawKind.House => x <= C ? Tails.OfLower(Math.Log(RoofArea(x - A, C - A))) : Tails.OfUpper(Math.Log(RoofArea(B - x, B - C))),
            LawKind.Johnson => TailFunctions.Normal(A + (B > 0 ? B * Math.Log((x - D) / (D + C - x)) : -B * Math.Asinh((x - D) / C))),
            LawKind.Poisson => TailFunctions.Gamma(x + 1, A).Swapped,
            LawKind.Binomial => TailFunctions.Beta(x + 1, A - x, B).Swapped,
            LawKind.Geometric => Tails.OfUpper(x * LogOnePlus(-A)),
            _ => TailFunctions.Beta(A, x + 1, B),
        };
    }

    /// <summary>The quantile of the law cut to a range within its own.</summary>
    public double Quantile(double share, double low, double high) =>
        Quantile(Tails.Between(At(IsWhole ? low - 1 : low), At(high), share));

    // The commonest laws skip the logarithms of both tails.
    public double Quantile(double probability) => this switch
    {
        { Kind: LawKind.Weibull, A: 1, B: > 0 } => 0 - (B * LogOnePlus(-probability)),
        { Kind: LawKind.House, D: 1 } => Math.Min(B, A + ((B - A) * probability)),
        _ => Quantile(Tails.Of(probability)),
    };

    private double Quantile(Tails target)
    {
        (double least, double greatest) = Support;
        return least == greatest || double.IsNegativeInfinity(target.Lower) ? least
            : double.IsNegativeInfinity(target.Upper) ? greatest
            : double.IsNaN(target.Lower) ? double.NaN
            : Kind switch
            {
                LawKind.Normal => A + (B * TailFunctions.InverseNormal(target)),
                LawKind.Lognormal => Variates.Lognormal(A, Variates.LognormalSigma(A, B), TailFunctions.InverseNormal(target)),
                LawKind.Gamma => B * TailFunctions.InverseGamma(A, target),
                LawKind.Beta => TailFunctions.InverseBeta(A, B, target),
                LawKind.Weibull => B * (A == 1 ? -target.Upper : Math.Pow(-target.Upper, 1 / A)),
                LawKind.House => C == B || Math.Exp(target.Lower) * (B - A) < C - A ? Math.Min(B, A + RoofReach(Math.Exp(target.Lower), C - A)) : Math.Max(A, B - RoofReach(Math.Exp(target.Upper), B - C)),
                LawKind.Johnson => Johnson(TailFunctions.InverseNormal(target)),
                LawKind.Geometric => Math.Max(1, Math.Ceiling(target.Upper / LogOnePlus(-A))),
                _ => LeastCount(target),
            };
    }

    // The probability within a distance of one end of a house, whose ridge is a run away from that end.
    private double RoofArea(double distance, double run) => distance / (B - A) * (D + ((1 - D) * (distance / run)));

    private double RoofReach(double area, double run) => 2 * area * (B - A) / (D + Math.Sqrt((D * D) + (4 * (1 - D) * area * ((B - A) / run))));

    // Strides double away from the normal approximation until they enclose the answer.
    private double LeastCount(Tails target)
    {
        double high = Math.Clamp(Math.Round(Mean + (Math.Sqrt(Variance) * TailFunctions.InverseNormal(target))), 0, Support.Greatest);
        double low = high - 1;
        for (double stride = 1; !At(high).Reaches(target) && double.IsFinite(high); stride *= 2)
        {
            (low, high) = (high, high + stride);
        }

        for (double stride = 1; At(low).Reaches(target); stride *= 2)
        {
            (low, high) = (low - stride, low);
        }

        while (Math.Floor(0.5 * (low + high)) is var middle && middle > low && middle < high)
        {
            (low, high) = At(middle).Reaches(target) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
