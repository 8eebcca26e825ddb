using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.StateTables;

/// <summary>One object, however its table is laid out and saved.</summary>
public class LayoutTests
{
    private const string Footer = "Initial values of state variables: n = 0, Until = 10";

    private static readonly string[][] Layouts =
    [
        ["Clock State|||Input||Transition||Next State", "Name|Action|Timer|Event|Action|Condition|Action|", "Tick|—|Δ(1,5)|Timeout|n++|n < 4|-|Tick", "|||||n ≥ 4||At-Rest", "At-Rest", Footer],
        ["Clock state table", "State||Input|Transition||", "Name|Timer|Action|Condition|Next State|", "Tick|∆(1.5)|n++|n < 4|Tick", "|||True|Rest", "Rest", Footer],
        ["Clock", "No|State Name|State Timer|Input Event|Input Action|Transition Condition|Next State|Comment", "1|Tick|1.5||n++|n < 4|Tick|Again", "2|Tick|1.5|Timeout|n++|n = 4|At-Rest", "3|At-Rest", Footer, "", "It ticks four times."],
        ["CLOCK|", "next state|condition|input action|timer|Clock state", "Tick\nAt Rest|n < 4\notherwise|n++|Delta(1.5)|Tick", "||||At Rest", "State variables|n = 0|Until = 10"],
    ];

    [Fact]
    public void Every_layout_reads_alike_in_every_format()
    {
        SourceFile[] files = [.. Layouts.SelectMany((rows, i) => TableText.Formats.Select((format, j) =>
            TableText.Write($"clock{i}{j}", format, [[.. rows.Select(row => row.Split('|')).Select(row => row.Concat(Enumerable.Repeat("", 8 - row.Length)).ToArray())]])))];
        LoadedProject project = new TestProject(files).Load();

        Assert.All(files.Select(file => project.Run("C" + file.Name[1..7])), result => Assert.Equal((4, 0.6), (result["Clock.n"].Mean, Math.Round(result["Clock.state.Tick"].Mean, 9))));
    }
}
