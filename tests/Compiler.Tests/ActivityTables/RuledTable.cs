using System.Globalization;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>An activity table that has been built under one scanning rule.</summary>
internal sealed class RuledTable(LoadedProject project, string rule)
{
    public const string List = "CandidateList", FullScan = "All", ThreePhase = "ThreePhase";

    public const string Header = "| Activity | At-begin Condition | At-begin Action | Time | Name | At-end Condition | Parameter | At-end Action | Influenced Activity |\n|-|-|-|-|-|-|-|-|-|\n";

    /// <summary>The rows of arrivals with gaps of ta, which join a queue for some activities.</summary>
    public static string Source(string influenced, string queue = "Q") => $"Create | C > 0 | C-- | ta | Created | | | C++ | Create\n | | | | | | | {queue}++ | {influenced}\n";

    /// <param name="rows">The cells of <see cref="Header"/>, without outer pipes.</param>
    /// <param name="rules">All three, if there are none.</param>
    public static RuledTable[] Under(string rows, string footer, params string[] rules) => OfText(rule => TextOf(rows, footer, rule), "md", rules);

    public static string TextOf(string rows, string footer, string rule) =>
        $"{Header}{string.Concat(rows.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => $"| {row} |\n"))}| Initialize | {footer}; Scan = {rule} |\n";

    public static RuledTable[] OfText(Func<string, string> text, string format, params string[] rules)
    {
        rules = rules.Length > 0 ? rules : [List, FullScan, ThreePhase];
        LoadedProject project = new TestProject([.. rules.Select(rule => new SourceFile($"By{rule}.sim.{format}", text(rule)))]).Load();
        return [.. rules.Select(rule => new RuledTable(project, rule))];
    }

    public static double[] TimesOf(TracedRun run, string routine, string? arguments = null) =>
        [.. run.Rows.Where(row => row["event"] == routine && (arguments is null || row["arguments"] == arguments)).Select(row => double.Parse(row["time"], CultureInfo.InvariantCulture))];

    public static double[] Steps(double first, double step, double last) => [.. Enumerable.Range(0, (int)((last - first) / step) + 1).Select(i => first + (i * step))];

    public TracedRun Trace(double until) => TracedRun.Of(project, "By" + rule, new RunOptions { Until = until });

    public RunResult Replicate(RunOptions options) => Simulator.Replicate(() => (IModel)Activator.CreateInstance(project.Assembly.GetType("By" + rule)), options);

    public RunResult Replicate(int replications, double until) => Replicate(new RunOptions { Replications = replications, Until = until });

    public override string ToString() => rule;
}
