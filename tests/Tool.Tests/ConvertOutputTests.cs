using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class ConvertOutputTests : ToolTest
{
    [Theory]
    [InlineData("clock.sim.csv", "Name the format")]
    [InlineData("clock.sim.csv --to xslx", "Did you mean 'xlsx'?")]
    [InlineData("clock.sim.csv --to md --output new.csv", "must end in .md")]
    [InlineData("clock.sim.csv --output nowhere/new.md", "folder that does not exist")]
    [InlineData("clock.sim.csv --output ./clock.sim.csv --force", "the model's own files")]
    [InlineData("clock.sim.csv --output Clock.cs --force", "the model's own files")]
    [InlineData("clock.sim.csv --output old.md", "--force")]
    [InlineData("model.cs --to csv", "A C# model cannot be converted")]
    public void What_must_not_be_written_is_refused(string line, string reason)
    {
        string[] paths = [Write("clock.sim.csv", Tables.Clock()), Write("Clock.cs", "partial class Clock { }"), Write("old.md", "old"), Write("model.cs", Models.Clock)];
        string[] before = [.. paths.Select(File.ReadAllText)];

        Assert.Contains(reason, Compiled(["convert", .. line.Split(' ')]).Failure(2));
        Assert.Equal(before, paths.Select(File.ReadAllText));
    }

    [Fact]
    public void Force_overwrites_another_file()
    {
        Write("clock.sim.csv", Tables.Clock());
        Write("old.md", new string('x', 5000));

        Assert.Equal(0, Compiled("convert", "clock.sim.csv", "--output", "old.md", "--force").Code);
        Assert.Equal(Compiled("convert", "clock.sim.csv", "--to", "md").Clean(), File.ReadAllText("old.md"));
    }

    [Fact]
    public void The_files_that_stay_behind_are_named()
    {
        Write("from/clock.sim.csv", Tables.ClockWithDataFile);
        Write("from/gap.csv", "k,gap\n1,2");
        Write("from/Clock.cs", "partial class Clock { }");

        string elsewhere = Compiled("convert", "from/clock.sim.csv", "--output", "watch.sim.md").Error;

        Assert.Contains($"Put it at {Path.GetFullPath("gap.csv")}.", elsewhere);
        Assert.Contains("as Watch.cs, with 'partial class Watch'", elsewhere);
        Assert.DoesNotContain("note:", Compiled("convert", "from/clock.sim.csv", "--to", "xlsx").Error);
    }
}
