using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The factors of an experiment, checked against the model.</summary>
internal sealed class Box
{
    public Box(IEnumerable<Factor> factors, ModelInfo model)
    {
        Factors = [.. factors.Select(factor => Checked(factor, model))];
        _ = Factors.Length == 0 ? throw new UsageException("Name what may vary: --over NAME=a..b.")
            : Factors.GroupBy(factor => factor.Parameter).FirstOrDefault(same => same.Count() > 1) is { } twice ? throw new UsageException($"'{twice.Key}' has two ranges.")
            : 0;
    }

    public Factor[] Factors { get; }

    public int Count => Factors.Length;

    public string[] Names => [.. Factors.Select(factor => factor.Parameter)];

    public double[] At(IReadOnlyList<double> coded) => [.. Factors.Select((factor, i) => factor.At(coded[i]))];

    public double[] Code(double[] point) => [.. Factors.Select((factor, i) => factor.Code(point[i]))];

    public Scenario ScenarioAt(double[] point) =>
        new(null, [.. Factors.Select((factor, i) => (factor.Parameter, double.IsInteger(point[i]) && Math.Abs(point[i]) < 1e15 ? (long)point[i] : (object?)point[i]))]);

    public override string ToString() => string.Join(", ", Factors.Select(factor => Invariant($"{factor.Parameter}={factor.Low}..{factor.High}:{factor.Step}")));

    private static Factor Checked(Factor factor, ModelInfo model)
    {
        Type type = Setting.ParseAll([Invariant($"{factor.Parameter}={factor.Low}"), Invariant($"{factor.Parameter}={factor.High}")], model)[0].Parameter.Type;
        type = Nullable.GetUnderlyingType(type) ?? type.GetElementType() ?? type;
        bool isWhole = Type.GetTypeCode(type) is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.UInt64);
        return !(double.IsFinite(factor.High - factor.Low) && factor.Low < factor.High) ? throw new UsageException($"The range of '{factor.Parameter}' must run from a lower to a higher finite number.")
            : type.IsEnum || type == typeof(string) ? throw new UsageException($"'{factor.Parameter}' is no number, so it has no range. Sweep its values instead.")
            : factor.Step is { } step && !(step > 0 && step <= factor.High - factor.Low && (!isWhole || double.IsInteger(step))) ? throw new UsageException($"The step of '{factor.Parameter}' does not fit its range or its type.")
            : factor with { Step = factor.Step ?? (isWhole ? 1 : null) };
    }
}
