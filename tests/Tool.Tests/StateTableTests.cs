using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class StateTableTests : ToolTest
{
    private const string Bell = """
        Clock
        State,,Input,,Next State
        Name,Timer,Event,Action,
        On,Δ(gap),Timeout,ring!,On
        System parameters: gap = 2

        Bell
        State,Input,Action,Next State
        Ready,ring?,Rings++,Ready
        State variables: Rings = 0

        From,Message,To
        Clock,ring,Bell
        Until = 20
        """;

    [Fact]
    public void The_tables_keep_their_names_and_meaning_through_every_format()
    {
        Write("bell.sim.csv", Bell);

        Compiled("convert", "bell.sim.csv", "-o", "bell.sim.xlsx");
        Compiled("convert", "bell.sim.xlsx", "-o", "bell.sim.md");
        Compiled("convert", "bell.sim.md", "-o", "bell.sim.tsv");

        Assert.All(["bell.sim.xlsx", "bell.sim.tsv"], file => Assert.Equal(4, Compiled("run", file, "--set", "Clock.gap=5", "--format", "json").Mean("Bell.Rings")));
    }

    [Fact]
    public void They_have_no_other_notation()
    {
        Write("bell.sim.csv", Bell);

        Assert.Contains("another notation", Compiled("convert", "bell.sim.csv", "--to", "event-table").Failure(2));
    }
}
