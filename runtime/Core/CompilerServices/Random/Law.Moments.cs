using static Compiled.Simulation.CompilerServices.SpecialFunctions;

namespace Compiled.Simulation.CompilerServices;

internal readonly partial record struct Law
{
    public double Mean => Kind switch
    {
        LawKind.Gamma or LawKind.Binomial => A * B,
        LawKind.Beta => A / (A + B),
        LawKind.Weibull => A == 1 ? B : B * Math.Exp(LogGamma(1 + (1 / A))),
        LawKind.House => (D * (A + B) / 2) + ((1 - D) * (A + B + C) / 3),
        LawKind.Johnson => B > 0 ? BoundedJohnsonMoment(0, 1) : D + (C * Math.Exp(0.5 / (B * B)) * Math.Sinh(A / B)),
        LawKind.Geometric => 1 / A,
        LawKind.NegativeBinomial => A * (1 - B) / B,
        _ => A,
    };

    public double Variance => Kind switch
    {
        LawKind.Normal or LawKind.Lognormal => B * B,
        LawKind.Gamma => A * B * B,
        LawKind.Beta => Mean * (1 - Mean) / (A + B + 1),
        LawKind.Weibull => A == 1 ? B * B : Mean * Mean * ExpMinusOne(LogGamma(1 + (2 / A)) - (2 * LogGamma(1 + (1 / A)))),
        LawKind.House => (D * Square(B - A) / 12) + ((1 - D) * (Square(B - A) + Square(C - A) + Square(B - C)) / 36) + (D * (1 - D) * Square((A + B - (2 * C)) / 6)),
        LawKind.Johnson => B > 0 ? BoundedJohnsonMoment(Mean, 2) : 0.5 * C * C * ExpMinusOne(1 / (B * B)) * ((Math.Exp(1 / (B * B)) * Math.Cosh(2 * A / B)) + 1),
        LawKind.Poisson => A,
        LawKind.Binomial => A * B * (1 - B),
        LawKind.Geometric => (1 - A) / (A * A),
        _ => Mean / B,
    };

    private static double Square(double x) => x * x;

    // The trapezium rule converges geometrically on a smooth function under a normal weight.
    private double BoundedJohnsonMoment(double about, int power)
    {
        const double Reach = 9;
        double step = Math.Clamp(B / 4, 1e-4, 0.25);
        double sum = 0;
        for (double z = -Reach; z <= Reach; z += step)
        {
            sum += Math.Pow(Johnson(z) - about, power) * Math.Exp((-0.5 * z * z) - HalfLogTwoPi);
        }

        return sum * step;
    }
}
