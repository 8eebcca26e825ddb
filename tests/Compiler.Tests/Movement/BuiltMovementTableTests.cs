using Compiled.Simulation.TableFiles.Build;
using Compiled.Simulation.Tests.Harness;
using Compiled.Simulation.Tests.Sheets;

namespace Compiled.Simulation.Tests.Movement;

/// <summary>Built files are known by name throughout a process, so each test has a name of its own.</summary>
public class BuiltMovementTableTests
{
    [Theory]
    [InlineData("list.sim.csv", "From,To,Distance\nDock,Mill,1.5\n\nType,Station,Time\nGear,Mill,4")]
    [InlineData("commas.sim.csv", "From;To;Distance\nDock;Mill;1,5\n\nType;Station;Time\nGear;Mill;4")]
    [InlineData("matrix.sim.tsv", "\tDock\tMill\nDock\t0\t1.5\nMill\t\t0\n\nType\tStation\tTime\nGear\tMill\t4")]
    [InlineData("page.sim.md", "# Plant\n\n| From | To | Distance |\n|-|-|-|\n| Dock | Mill | 1.5 |\n\nSome words.\n\n| Type | Station | Time |\n|-|-|-|\n| Gear | Mill | 4 |\n")]
    public void A_file_becomes_part_of_the_program(string name, string text) => Assert.Equal((1.5, 4), Read(name, new SourceFile(name, text)));

    [Fact]
    public void So_does_a_workbook_with_a_table_on_each_sheet()
    {
        static string Table(string first, string second, string third, string one, string two, string number) =>
            Xlsx.Row(1, Xlsx.Text("A1", first), Xlsx.Text("B1", second), Xlsx.Text("C1", third)) + Xlsx.Row(2, Xlsx.Text("A2", one), Xlsx.Text("B2", two), $"""<c r="C2"><v>{number}</v></c>""");
        using var folder = new ScratchFolder();
        var book = new Xlsx().Sheet("Layout", Table("From", "To", "Distance", "Dock", "Mill", "1.125")).Sheet("Routes", Table("Type", "Station", "Time", "Gear", "Mill", "4"));
        File.WriteAllLines(folder.PathOf("tables.txt"), [folder.Write("book.sim.xlsx", book.ToBytes())]);

        BuildStep.Run(folder.PathOf(""));

        string standIn = Assert.Single(File.ReadAllLines(folder.PathOf("additional.txt")));
        Assert.Equal((1.125, 4), Read("book.sim.xlsx", new SourceFile(Path.GetFileName(standIn), File.ReadAllText(standIn))));
    }

    [Theory]
    [InlineData("From,To,Distance\nDock,Mill,far", "far", "is not a number")]
    [InlineData("From,To,Distance\nDock,Mill,1\nDock,Mill,2", "2", "given twice")]
    [InlineData("From,To,Distance\nDock,Mill,1\n\nType,Station,Time\nGear,Mil,4", "Mil", "Did you mean 'Mill'?")]
    [InlineData("Type,Station,Time\nGear,Mill,Exp(0)", "Exp(0)", "impossible")]
    [InlineData("Type,Station,Minutes\nGear,Mill,3", "Minutes", "no column Time")]
    public void A_wrong_cell_is_underlined(string text, string cell, string message)
    {
        var problem = Assert.Single(new TestProject([new SourceFile("wrong.sim.csv", text)]).Problems());

        Assert.Equal(("CSIM072", cell), (problem.Id, problem.Underlined));
        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_that_ends_too_soon_is_an_error_on_its_line()
    {
        var problem = Assert.Single(new TestProject([new SourceFile("short.sim.csv", "From,To,Distance\nDock,Mill")]).Problems());

        Assert.Equal(("CSIM072", 2), (problem.Id, problem.Line));
    }

    private static (double Distance, double Time) Read(string name, SourceFile table) => new TestProject([table, new SourceFile("Probe.cs", $$"""
        public static class Probe
        {
            public static (double, double) Run() => (Distances.Load("{{name}}")["Mill", "Dock"], Routings.Load("{{name}}")["Gear"][0].Time());
        }
        """)]).Load().Probe<(double, double)>();
}
