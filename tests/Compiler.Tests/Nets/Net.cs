using System.Globalization;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Nets;

/// <summary>Builds and runs one net, which becomes the class Shop.</summary>
internal static class Net
{
    /// <summary>Rows are given as "Transition | Inputs | Outputs | Inhibitors | Time", and then the further columns.</summary>
    public static SourceFile Table(string marking, string[] rows, params string[] further) => new(
        "shop.sim.md",
        $"| Transition | Inputs | Outputs | Inhibitors | Time |{string.Concat(further.Select(heading => $" {heading} |"))}\n|-|-|-|-|-|{string.Concat(further.Select(_ => "-|"))}\n"
        + string.Concat(rows.Select(row => $"| {row} |\n")) + $"| Initial Marking | {marking} |\n");

    public static SourceFile Pnml(string content, string type = "http://www.pnml.org/version-2009/grammar/ptnet") =>
        new("shop.pnml", $"<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<pnml><net id=\"n\" type=\"{type}\">\n{content}\n</net></pnml>");

    /// <summary>The net, with the warnings of its dialect turned off.</summary>
    public static LoadedProject Load(SourceFile file) =>
        new TestProject([file.Name.EndsWith(".pnml", StringComparison.Ordinal) ? file with { Text = file.Text + "<!-- ignore CSIM056, CSIM057 -->" } : file]).Load();

    public static RunResult Run(SourceFile file, double? until = null) => Load(file).Run("Shop", new RunOptions { Until = until });

    public static TracedRun Trace(SourceFile file) => TracedRun.Of(Load(file), "Shop", new RunOptions());

    public static Problem Problem(SourceFile file) => Assert.Single(new TestProject([file]).Problems());

    public static double[] StartsOf(this TracedRun run, string transition) =>
        [.. run.Rows.Where(row => row["event"] == transition).Select(row => double.Parse(row["time"], CultureInfo.InvariantCulture))];

    public static double[] Finals(this RunResult result, params string[] places) => [.. places.Select(place => result[place].Final)];
}
