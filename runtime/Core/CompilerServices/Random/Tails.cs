using static Compiled.Simulation.CompilerServices.SpecialFunctions;

namespace Compiled.Simulation.CompilerServices;

/// <summary>The logarithms of P(X &lt;= x) and P(X &gt; x). Keeping both resolves either tail, however far out.</summary>
internal readonly record struct Tails(double Lower, double Upper)
{
    public static Tails Nothing => new(double.NegativeInfinity, 0);

    public static Tails All => new(0, double.NegativeInfinity);

    public Tails Swapped => new(Upper, Lower);

    public bool IsLow => Lower < Upper;

    public static Tails Of(double probability) => new(Math.Log(probability), LogOnePlus(-probability));

    public static Tails OfLower(double log) => log >= 0 ? All : new(log, log > -0.5 ? Math.Log(-ExpMinusOne(log)) : LogOnePlus(-Math.Exp(log)));

    public static Tails OfUpper(double log) => OfLower(log).Swapped;

    /// <summary>The point that has this share of the probability between two others below it.</summary>
    public static Tails Between(Tails from, Tails to, double share) => from.IsLow
        ? OfLower(to.Lower + LogOnePlus((1 - share) * ExpMinusOne(from.Lower - to.Lower)))
        : OfUpper(from.Upper + LogOnePlus(share * ExpMinusOne(to.Upper - from.Upper)));

    public bool Reaches(Tails target) => target.IsLow ? Lower >= target.Lower : Upper <= target.Upper;
}
