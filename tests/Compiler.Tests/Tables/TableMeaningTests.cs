using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>What a table reports, what can be set, and how its parts fit together.</summary>
public class TableMeaningTests
{
    private static readonly SourceFile Ticks = TableModel.Of(
        "Initialize | Until = 10; Count = 5; Level = 0; Last = 0; Mean = 0; step = 1; n = 2; t[1] = 1; For k = 1~n { Seen[k] = 0; Q[k] = Φ } | | 1 | 1 | Tick(k)",
        "Tick(k) | Count = Count + 1; Level = k; Last = CLK; scratch = 3; Seen[k] += step; CLK → Q[k] | | t[1] | n + 1 - k | Tick",
        "Statistics | Mean = Count / CLK; Area = TAV{Level} * CLK; Sample = AVE{Level} | | | | ");

    [Fact]
    public void Roles_follow_from_how_events_change_a_variable()
    {
        RunResult result = TableModel.Run(Ticks);

        Assert.Equal(
            "Count Counter 10, Level TimeAverage 1.3, Mean Result 1.5, Seen[1] Counter 5, Seen[2] Counter 5, Q[1] TimeAverage 2.5, Q[2] TimeAverage 2, Area Result 13, Sample Result 1.5",
            string.Join(", ", result.Statistics.Select(statistic => FormattableString.Invariant($"{statistic.Name} {statistic.Kind} {statistic.Mean}"))));
    }

    [Fact]
    public void A_counter_keeps_its_value_at_the_warm_up()
    {
        RunResult result = new TestProject([Ticks]).Load().Run("Shop", new RunOptions { Warmup = 6.5 });

        Assert.Equal((4, 2, 1.5), (result["Count"].Mean, result["Seen[1]"].Mean, result["Mean"].Mean));
    }

    [Fact]
    public void Plain_numbers_can_be_set_and_those_that_feed_an_index_must_be_whole()
    {
        ModelInfo info = ((IModel)Activator.CreateInstance(new TestProject([Ticks]).Load().Assembly.GetType("Shop"))).Info;

        Assert.Equal(
            "Count Double, Level Double, Last Double, Mean Double, step Double, n Int32, t[1] Double",
            string.Join(", ", info.Parameters.Select(parameter => $"{parameter.Name} {parameter.Type.Name}")));
    }

    [Fact]
    public void The_trace_has_the_names_as_written_and_only_the_elements_that_exist()
    {
        SourceFile table = TableModel.Of("Run (t₁ = 2) | Done = 0; Q[1] = 0 | | t₁ | 3 | Job done", "Job  done (j) | Q[1]--; j++ | | 1 | j | Done", "Done(j) | Done += j | | | | ");

        TracedRun run = TracedRun.Of(new TestProject([table]).Load(), "Shop", new RunOptions());

        Assert.Equal(["0 Run  0 0", "2 Job done 3 0 -1", "3 Done 4 4 -1"], run.Rows.Select(row => $"{row["time"]} {row["event"]} {row["arguments"]} {row["Done"]} {row["Q[1]"]}"));
        Assert.DoesNotContain("Q[0]", run.Rows[0].Keys);
        Assert.Equal(2.0, run.Result.Parameters["t₁"]);
    }

    [Fact]
    public void The_table_of_variables_overrides_roles_and_types()
    {
        const string Variables = """

            | Variable | Type | Initial | Role | Comment |
            |-|-|-|-|-|
            | Count | | | time average | |
            | Level | | | none | |
            | Last | | | result | |
            | scratch | integer | | tally | drops the fraction |
            | Z[1~2, 3] | real | 7 | result | |
            """;

        RunResult result = TableModel.Run(Ticks with { Text = Ticks.Text.Replace("scratch = 3", "scratch = CLK / 2", StringComparison.Ordinal) + Variables });

        Assert.Equal((9.5, 10, 2.5, 7), (result["Count"].Mean, result["Last"].Mean, result["scratch"].Mean, result["Z[2,3]"].Mean));
        Assert.Equal(["Z[1,3]", "Z[2,3]"], result.Statistics.Select(statistic => statistic.Name).Where(name => name[0] == 'Z' || name == "Level"));
    }

    [Theory]
    [InlineData("route,1,2\n0,5,6\n1,7,Done", "route[0, 2] + route[1, 2]", 5)]
    [InlineData("Moving times: route[from; to]\nFrom \\ to,0,1\n0,0,2\n\n1,6,0", "route[1, 0]", 6)]
    [InlineData("hour,rate,staff,Comment\n0,\"0,5\",3,night\n1,25%,−4,day", "rate[0] + rate[1] + staff[1]", -3.25)]
    [InlineData("k,0,1\nR,0.1,0.2\nN,3,5\n\nk,5,6\nS,8,9", "N(1) + S[5]", 13)]
    [InlineData("j,p,\"t[j, p]\"\n0,0,6\n0,1,5\n2,0,7", "t[0, 1] + t[2, 0]", 12)]
    [InlineData("Name,Value\ngap,5\n\nrate,1/4", "gap + rate", 5.25)]
    public void Data_can_be_in_the_file_or_in_one_that_it_names(string data, string value, double expected)
    {
        string model = $"Event,State Change,Destination\nInitialize,READ,\nStatistics,\"x = {value}\",\n";

        Assert.Equal(expected, TableModel.Run(new SourceFile("shop.sim.csv", $"{model.Replace("READ", "", StringComparison.Ordinal)}\nData:\n{data}"))["x"].Mean);
        Assert.Equal(expected, TableModel.Run(new SourceFile("shop.sim.csv", model.Replace("READ", "Read “my data.csv”", StringComparison.Ordinal)), new SourceFile("my data.csv", data))["x"].Mean);
    }

    [Theory]
    [InlineData("route,1,2\n0,5,six", "C2", "holds numbers")]
    [InlineData("0,5,6\n1,7,8", "A1", "no header")]
    [InlineData("j,p,route\n0,0,6\n0,1,5", "C3", "second value")]
    public void Bad_data_is_an_error_in_its_own_file(string data, string cell, string message)
    {
        SourceFile table = TableModel.Of("Initialize | Read {route[j,p]} | | | | ");

        Problem problem = Assert.Single(new TestProject([table, new SourceFile("route.csv", data)]).Problems());

        Assert.Equal("route.csv", problem.File);
        Assert.Matches($"^Cell {cell}: .*{message}", problem.Message);
    }

    [Theory]
    [InlineData("My model,,,,\n,,,,\n , NEXT  EVENT ,Why,delay (min),Cond.,State Change(s),Originating Event\n,A,,–,True,N = 0,Init\n\n,A,again,2,N < 3,N++,A\n,B,,1,Always,,\n,,,,,N += 10,B\n,,,,,,All times are in minutes.")]
    [InlineData("Event,State Change,Condition,Delay,Destination\nInitialize,N = 0,,,A\nA,N++,\"N < 3\n\",\"2\n1\",\"A\nB\"\nB,N += 10,,,-")]
    [InlineData("Event,State Change,Condition,Delay,Destination\nInitialize,N = 0,,,A\nA,N++,N < 3,2,A\n// Old,N = 99,,,A\nA,N++,,1,B\nB,N += 4,,,\n,N += 6,,,")]
    public void Layouts_that_mean_the_same_run_the_same(string text)
    {
        RunResult result = TableModel.Run(new SourceFile("shop.sim.csv", text));

        Assert.Equal((22, 3, 4), (result["N"].Mean, result.EndTime, result.Events));
    }

    [Fact]
    public void A_named_delay_is_drawn_anew_at_each_use()
    {
        SourceFile table = TableModel.Of(
            "Initialize | ts ~ Uni(0, 1); Until = 2000 | | ta | | Arrive",
            "Arrive | Difference = ts - ts | | ta = Exp(1) | | Arrive");

        RunResult result = TableModel.Run(table with { Text = table.Text + "\n| Variable | Role |\n|-|-|\n| Difference | tally |\n" });

        Assert.Equal(2000, result.Events, 4 * Math.Sqrt(2000));
        Assert.Equal(Math.Sqrt(1 / 6.0), result["Difference"].StandardDeviation, 4 * Math.Sqrt(0.35 / 6 / 2000));
    }

    [Theory]
    [InlineData("", "Until = 3; ")]
    [InlineData("[Model(Until = 3)]", "")]
    public void Cells_call_the_methods_of_the_half(string attribute, string setting)
    {
        var half = new SourceFile("Shop.cs", $$"""
            namespace Plant;
            {{attribute}} public partial class Shop
            {
                readonly Tally Seen = new();
                void Note(double value) => Seen.Add(value + Q);
                static int Twice(int value, bool more = false) => (2 * value) + (more ? 1 : 0);
                bool IsEarly() => Now < 2;
            }
            """);
        SourceFile table = TableModel.Of($"Initialize | {setting}Q = 0 | | | | Tick", "Tick | Q++; Note(Twice(Q, Q > 2) / 2) | IsEarly() | 1 | | Tick");

        RunResult result = new TestProject([half, table]).Load().Run("Plant.Shop");

        Assert.Equal((12.5 / 3, 3), (result["Seen"].Mean, result.EndTime));
    }

    [Fact]
    public void Two_tables_cannot_become_one_class() =>
        Assert.Contains("both become the class 'Shop'", Assert.Single(new TestProject([Ticks, Ticks with { Name = "Shop.md" }]).Problems()).Message, StringComparison.Ordinal);

    [Fact]
    public void Other_additional_files_are_left_alone() => Assert.Empty(new TestProject([new SourceFile("notes.md", "| a | b |\n|-|-|\n| 1 | 2 | 3 |"), new SourceFile("data.csv", "\"a")]).Problems());

    [Fact]
    public void An_edit_of_other_code_does_not_read_the_table_again()
    {
        var compilation = Compilations.Create([new SourceFile("Other.cs", "class Other;")], Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary, Compilations.ParseOptions);
        var driver = TestProject.CreateDriver(Compilations.ParseOptions).AddAdditionalTexts([Ticks.AsAdditionalText()]).RunGenerators(compilation);

        driver = driver.RunGenerators(compilation.AddSyntaxTrees(Compilations.Parse(new SourceFile("More.cs", "class More;"), Compilations.ParseOptions)));

        Assert.Equal(Microsoft.CodeAnalysis.IncrementalStepRunReason.Cached, driver.GetRunResult().Results[0].TrackedSteps["Tables"].Single().Outputs.Single().Reason);
    }
}
