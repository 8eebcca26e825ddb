using System.Runtime.InteropServices;
using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>The time share of each value of something, and the number and lengths of its periods. Time before the first value does not count.</summary>
/// <param name="excluded">Values that the restricted shares leave out.</param>
public sealed class Frequencies(params string[] excluded) : Facility
{
    private readonly Dictionary<int, string> names = [];
    private StateClock? clock;

    /// <summary>Notes the value, or the name of its range, from now on.</summary>
    public void Set(string value)
    {
        double now = Run.Now;
        clock!.Set(clock[value], now);
    }

    /// <inheritdoc cref="Set(string)"/>
    public void Set(int value) => Set(CollectionsMarshal.GetValueRefOrAddDefault(names, value, out _) ??= Invariant($"{value}"));

    private protected override void Open(FlowRun joined) => clock = new StateClock(joined.ObservedFrom);

    private protected override void Restart(double now) => clock!.Restart(now);

    private protected override void Report(StatisticsSink sink, string own, double now) => clock!.Report(sink, own, "", now, withPeriods: true, excluded);
}
