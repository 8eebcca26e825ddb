namespace Compiled.Simulation.Tests.Harness;

/// <summary>For tests of one table, <c>shop.sim.md</c>.</summary>
internal static class TableModel
{
    /// <summary>A table whose rows are given as "Event | State Change | Condition | Delay | Parameter | Destination".</summary>
    public static SourceFile Of(params string[] rows) => new(
        "shop.sim.md",
        "| Event | State Change | Condition | Delay | Parameter | Destination |\n|-|-|-|-|-|-|\n" + string.Concat(rows.Select(row => $"| {row} |\n")));

    public static RunResult Run(params SourceFile[] files) => new TestProject(files).Load().Run("Shop");
}
