using System.Text.Json;
using System.Xml.Linq;
using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class ConvertNotationTests : ToolTest
{
    private int files;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6 * int.Parse(Environment.GetEnvironmentVariable("COMPILED_RANDOM_BATCHES") ?? "1", null))];

    [Theory]
    [InlineData("two-servers", true)]
    [InlineData("backlog", true)]
    [InlineData("repair-shop", true)]
    [InlineData("slow-first", true)]
    [InlineData("tandem-line", true)]
    [InlineData("scanned-grid", true)]
    [InlineData("rush-orders", true)]
    [InlineData("reneging", false)]
    [InlineData("failures", false)]
    [InlineData("ward-with-events", false)]
    public void A_converted_activity_table_gives_the_same_results(string name, bool isNet)
    {
        string source = Write("Source.sim.md", ActivityTables.All[name]);

        AssertSame(source, [Through(source, "event-table"), .. isNet ? new[] { Through(source, "pnml"), Through(source, "petri-table", "activity-table") } : []]);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_net_gives_the_same_results_in_every_notation(int seed)
    {
        string source = Write("Source.sim.md", RandomNet.Table(seed));

        AssertSame(source, [Through(source, "event-table"), Through(source, "activity-table", "pnml", "petri-table")], "--until", "300", "--set", "gap=1.5", "--set", "waiting room=7");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("cs")]
    public void Nets_and_activity_tables_change_their_format(string format)
    {
        string net = Write("Source.sim.md", RandomNet.Table(1));
        string activities = Write("Line.sim.md", ActivityTables.All["tandem-line"]);

        AssertSame(net, [Through(net, format), Through(net, "pnml", format)], "--until", "100");
        AssertSame(activities, [Through(activities, format)]);
    }

    [Theory]
    [InlineData("event-table")]
    [InlineData("pnml")]
    public void The_textbook_figures_survive(string target)
    {
        string[] converted = [.. "two-servers backlog repair-shop rush-orders".Split(' ').Select(name => Through(Write(name + ".sim.md", ActivityTables.All[name]), target))];
        double Figure(int model, string statistic, string figure) => Statistics(converted, converted[model], [])[statistic].GetProperty(figure).GetDouble();

        Assert.Equal([3, 1.2], [Figure(0, "Q", "final"), Math.Round(Figure(0, "Q", "mean"), 12)]);

        // Two ends at time 5 find one job. A test made only when scheduling would start two and leave Q = -1.
        Assert.Equal([0, 0.5, 3], [Figure(1, "Q", "final"), Figure(1, "Q", "mean"), Figure(1, "Out", "mean")]);
        Assert.Equal([0.98333, 1.05, 0.43333, 0.28333], "Q1 Q2 T R".Split(' ').Select(queue => Math.Round(Figure(2, queue, "mean"), 5)));
        Assert.Equal([1, 1], [Figure(3, "QH", "final"), Figure(3, "QL", "final")]);
    }

    [Fact]
    public void Written_PNML_is_a_standard_net_with_a_position_for_each_node()
    {
        Write("shop.sim.md", ActivityTables.All["repair-shop"]);
        XNamespace pnml = "http://www.pnml.org/version-2009/grammar/pnml";

        XElement net = XDocument.Parse(Compiled("convert", "shop.sim.md", "--to", "pnml").Clean()).Element(pnml + "pnml").Element(pnml + "net");

        Assert.Equal("http://www.pnml.org/version-2009/grammar/ptnet", net.Attribute("type").Value);
        Assert.Equal(
            ["arc", "graphics", "initialMarking", "name", "page", "place", "position", "text", "toolspecific", "transition"],
            net.Descendants().Where(element => !element.Ancestors(pnml + "toolspecific").Any()).Select(element => element.Name.LocalName).Distinct().Order(StringComparer.Ordinal));
        Assert.Equal(6 + 4, net.Descendants(pnml + "position").DistinctBy(position => position.ToString()).Count());
        Assert.Distinct(net.Descendants().Attributes("id").Select(id => id.Value));
    }

    [Theory]
    [InlineData("A | M > 0 | M-- | 1 | | | | M++; cancel | A", "I3", "cancelling arc")]
    [InlineData("A | M > 0 or Q > 0 | M-- | 1 | | | | M++; Q++ | A", "B3", "not a test of one queue")]
    [InlineData("A | M > 0 | M -= 2 | 1 | | | | M++ | A", "C3", "takes more from 'M'")]
    [InlineData("A | M > 0 | M--; Q++ | 1 | | | | M++ | A", "C3", "gives them only at its end")]
    [InlineData("A | M > 0 | M-- | 1 | | | | M++; Q = CLK | A", "H3", "neither takes nor gives")]
    [InlineData("A | M > 0 | M-- | 1 | | RND < 0.5 | | M++ | A", "F3", "not known before the run")]
    [InlineData("A | M > 0 | M-- | 1 | | | | M += 0.5 | A", "H3", "not a number of tokens")]
    [InlineData("A | | | 1 | | | | M++ | A", "A3", "takes no token")]
    public void What_a_net_cannot_say_is_refused_with_its_cell(string row, string cell, string reason)
    {
        Write("shop.sim.md", ActivityTables.Listed("M = 1, Q = 0", "A", row));

        string error = Compiled("convert", "shop.sim.md", "--output", "shop.pnml").Failure(2);

        Assert.Contains($"cell {cell}: This model cannot be converted.", error);
        Assert.Contains(reason, error);
        Assert.False(File.Exists("shop.pnml"));
    }

    [Theory]
    [InlineData("--to activity-table", "does not say which events begin and end")]
    [InlineData("--to pnml", "does not say which events begin and end")]
    [InlineData("--to event-table --output new.pnml", "must end in .csv")]
    public void An_event_table_stays_one(string options, string reason)
    {
        Write("clock.sim.csv", Tables.Clock());

        Assert.Contains(reason, Compiled(["convert", "clock.sim.csv", .. options.Split(' ')]).Failure(2));
    }

    [Fact]
    public void A_file_name_that_would_move_a_stream_is_refused()
    {
        Write("shop.sim.md", ActivityTables.All["slow-first"]);

        Assert.Contains("another stream", Compiled("convert", "shop.sim.md", "--to", "event-table", "--output", "fast.sim.csv").Failure(2));
    }

    private string Through(string path, params string[] targets)
    {
        foreach (string target in targets)
        {
            string next = $"Step{(char)('A' + files++)}.{(target.EndsWith("-table", StringComparison.Ordinal) ? "sim.csv" : target)}";
            Outcome outcome = Compiled("convert", path, "--to", target, "--output", next);
            Assert.True(outcome.Code == 0, $"{outcome.Error}\n{File.ReadAllText(path)}");
            path = next;
        }

        return path;
    }

    // All the files are built as one program, which the cache then keeps. A class has the name of its table, so it cannot join that.
    private Dictionary<string, JsonElement> Statistics(string[] all, string path, string[] options)
    {
        string[] model = all.Any(file => file.EndsWith(".cs", StringComparison.Ordinal)) ? [path] : [.. all, "--model", Path.GetFileName(path).Split('.')[0]];
        Outcome outcome = Compiled(["run", .. model, "--replications", "3", "--format", "json", .. options]);
        Assert.True(outcome.Code == 0, $"{outcome.Error}\n{File.ReadAllText(path)}");
        return JsonSerializer.Deserialize<JsonElement>(outcome.Output).GetProperty("statistics").EnumerateObject().ToDictionary(statistic => statistic.Name, statistic => statistic.Value);
    }

    private void AssertSame(string source, string[] converted, params string[] options)
    {
        string[] Figures(string path) => [.. Statistics([source, .. converted], path, options)
            .Where(statistic => !statistic.Key.Contains('.', StringComparison.Ordinal)).Select(statistic => $"{statistic.Key} {JsonSerializer.Serialize(statistic.Value)}").Order(StringComparer.Ordinal)];
        string[] expected = Figures(source);

        Assert.True(expected.Length >= 3);
        Assert.All(converted, path => Assert.Equal(expected, Figures(path)));
    }
}
