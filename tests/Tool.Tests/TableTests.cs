using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class TableTests : ToolTest
{
    private const string Half = "partial class WallClock { double Gap() => 2; }";

    [Theory]
    [InlineData("clock.sim.csv")]
    [InlineData("clock.export")]
    public void A_table_runs_under_any_name(string name)
    {
        Write(name, Tables.Clock());

        Assert.Equal(11, Ticks(name));
    }

    [Fact]
    public void A_file_with_no_header_is_the_wrong_file_unless_its_name_says_it_is_a_model()
    {
        Write("list.csv", "Name,Age\nAnn,3");
        Write("list.sim.csv", "Name,Age\nAnn,3");

        Assert.Contains("There is no model in", Compiled("run", "list.csv").Failure(2));
        Assert.Contains("error CSIM013", Compiled("run", "list.sim.csv").Failure(1));
    }

    [Theory]
    [InlineData("WallClock.cs")]
    [InlineData("wall-clock.sim.cs")]
    public void The_half_beside_a_table_is_found_and_its_edits_are_seen(string name)
    {
        Write("wall-clock.sim.csv", Tables.Clock("Gap()"));
        Write(name, Half);
        Assert.Equal(6, Ticks("wall-clock.sim.csv"));
        Assert.Equal(6, Ticks("wall-clock.sim.csv", name));

        Write(name, Half.Replace("2", "5"));
        Assert.Equal(3, Ticks("wall-clock.sim.csv"));
    }

    [Fact]
    public void A_half_that_appears_after_a_run_is_seen()
    {
        Write("wall-clock.sim.csv", Tables.Clock());
        Assert.Equal(11, Ticks("wall-clock.sim.csv"));

        Write("WallClock.cs", "partial class WallClock { void Broken() => Missing(); }");
        Assert.Contains("WallClock.cs(1,", Compiled("run", "wall-clock.sim.csv").Failure(1));
    }

    [Fact]
    public void A_half_that_is_marked_as_a_model_is_not_a_second_one()
    {
        Write("wall-clock.sim.csv", Tables.Clock("Gap()").Replace("; Until = 10", ""));
        Write("WallClock.cs", Models.Using + "[Model(Until = 10)] " + Half);

        Assert.Contains("after Gap()", Compiled("graph", "wall-clock.sim.csv").Clean());
    }

    [Fact]
    public void A_whole_model_beside_a_table_is_not_its_half()
    {
        Write("clock.sim.csv", Tables.Clock("2"));
        Write("Clock.cs", Models.Clock);

        Assert.Equal(6, Ticks("clock.sim.csv"));
    }

    [Fact]
    public void An_edit_of_a_named_data_file_is_seen()
    {
        Write("model/clock.sim.csv", Tables.ClockWithDataFile);
        Write("model/gap.csv", "k,gap\n1,2");
        Assert.Equal(6, Ticks("model/clock.sim.csv"));

        Write("model/gap.csv", "k,gap\n1,5");
        Assert.Equal(3, Ticks("model/clock.sim.csv"));
    }

    [Fact]
    public void A_mistake_is_underlined_in_its_cell()
    {
        string path = Write("clock.sim.csv", Tables.Clock("1 + Tocks"));
        Outcome outcome = Compiled("check", "clock.sim.csv");

        Assert.Equal(1, outcome.Code);
        Assert.StartsWith($"{path}(3,18): error CSIM015: Cell C3: ", outcome.Output);
        Assert.Contains("\n    Tick,Ticks++,1 + Tocks,Tick\n                     ^~~~~\n", outcome.Output);
    }

    [Fact]
    public void A_mistake_in_a_workbook_names_the_sheet_and_has_no_excerpt()
    {
        Write("clock.sim.csv", Tables.Clock("Tocks"));
        Compiled("convert", "clock.sim.csv", "--to", "xlsx");

        Assert.Matches(@"^.*clock.sim.xlsx\(3,3\): error CSIM015: Cell Events!C3: .*\nclock.sim.xlsx: 1 error", Compiled("check", "clock.sim.xlsx").Output);
    }

    [Fact]
    public void A_fault_names_the_file_and_cell()
    {
        string path = Write("clock.sim.csv", Tables.Clock("3 - 2 * Ticks"));

        Assert.Contains($"{path}:3, cell C3", Compiled("run", "clock.sim.csv").Failure(1));
    }

    [Fact]
    public void A_graph_shows_the_tables_own_words()
    {
        Write("clock.sim.csv", Tables.Clock("\"Uni(1, 2)\"").Replace(",Tick\n", ",Next tick\n").Replace("Tick,", "Next tick,"));

        Assert.Equal("""
            flowchart LR
                n0((("Initialize")))
                n1(["Next tick"])
                n0 --> n1
                n1 -->|"after Uni(1, 2)"| n1

            """, Compiled("graph", "clock.sim.csv").Clean());
    }

    private double Ticks(params string[] files) => Compiled(["run", .. files, "--format", "json"]).Mean("Ticks");
}
