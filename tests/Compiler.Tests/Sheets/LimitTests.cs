using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using static Compiled.Simulation.Tests.Sheets.Xlsx;

namespace Compiled.Simulation.Tests.Sheets;

public class LimitTests
{
    [Theory]
    [InlineData("m.csv", "a,b\n", "1,2\n,\n")]
    [InlineData("m.md", "|a|b|\n|-|-|\n", "|1|2|\n| | |\n")]
    public void The_row_limit_is_exact_and_empty_rows_do_not_count(string path, string header, string rows)
    {
        Assert.Equal(50_000, Grids.Read(path, header + Repeat(rows, 49_999)).Only().Rows.Count(row => !row[0].IsBlank));
        AssertRefused(Grids.Read(path, header + Repeat(rows, 50_000)), "50,000 rows");
    }

    [Fact]
    public void Rows_are_counted_over_all_worksheets()
    {
        string rows = Repeat("<row><c><v>1</v></c></row>", 25_001);

        AssertRefused(Grids.Load("m.xlsx", new Xlsx().Sheet("A", rows).Sheet("B", rows).ToBytes()), "50,000 rows");
    }

    [Fact]
    public void More_than_20_MB_is_refused_in_any_form()
    {
        string large = new('x', SheetLimits.MaxBytes + 1);
        var shared = new Xlsx { SharedStrings = $"<si><t>{large[..30_000]}</t></si>" };

        AssertRefused(Grids.Read("m.csv", large), "20 MB");
        AssertRefused(Grids.Load("m.csv", new byte[large.Length]), "20 MB");
        AssertRefused(Grids.Load("m.xlsx", new Xlsx().Sheet("S", Row(1, Text("A1", large))).ToBytes()), "Unpacked");
        AssertRefused(Grids.Load("m.xlsx", shared.Sheet("S", Repeat("""<row><c t="s"><v>0</v></c></row>""", 40_000)).ToBytes()), "20 MB of text");
    }

    [Fact]
    public void One_wide_row_does_not_multiply_many_short_ones()
    {
        AssertRefused(Grids.Read("m.csv", Repeat("x,", 10_000) + Repeat("\n1", 40_000)), "2,500,000 cells");
        AssertRefused(Grids.Read("m.md", Repeat("|x", 10_000) + "\n|-|" + Repeat("\n|1", 40_000)), "2,500,000 cells");
        AssertRefused(Grids.Read("m.csv", Repeat("x,", 20_000)), "16,384 columns");
        Assert.Single(Grids.Read("m.csv", "x" + Repeat(",", 100_000) + Repeat("\n1", 40_000)).Only().Rows[0]);
    }

    [Theory]
    [InlineData("m.csv", "", "\"a\"b,")]
    [InlineData("m.csv", "", " ")]
    [InlineData("m.csv", "\"", "\"\"\n")]
    [InlineData("m.md", "|a|\n|-|\n|", "`x``y&<b*")]
    [InlineData("m.md", "|a|\n|-|\n|", "**<br>")]
    [InlineData("m.md", "", "> ")]
    [InlineData("m.md", "", "a|b\n")]
    public async Task Long_repetitions_take_linear_time(string path, string start, string unit)
    {
        Task reading = Task.Run(() => Grids.Read(path, start + Repeat(unit, 300_000)));

        Assert.Same(reading, await Task.WhenAny(reading, Task.Delay(TimeSpan.FromSeconds(30))));
        await reading;
    }

    [Theory]
    [InlineData("m.csv", "")]
    [InlineData("m.md", "|a|b|\n|-|-|\n|")]
    [InlineData("m.xlsx", "#compiled-stand-in\tWorkbook\tm.xlsx\nsheet\tS\n")]
    public void Random_text_gives_a_rectangle_or_one_problem(string path, string start)
    {
        string[] parts = ["a", "1", " ", ",", ";", "\t", "\n", "\r", "\"", "'", "-", "|", "\\", "`", "**", "<br>", "&lt;", "&#", "#", ">", "sep=", "<!--", "cell\t1\t1\t", "merge\t"];
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            string text = start + string.Concat(random.GetItems(parts, random.Next(16)));
            TableFile file = Grids.Read(path, text);

            Assert.True(file.Problems.Count == 0 || (file.Problems.Count, file.Sheets.Count) == (1, 0), text);
            Assert.All(file.Sheets, sheet => Assert.True(sheet.Rows.All(row => row.Count == sheet.Rows[0].Count), text));
            foreach (Cell cell in file.Sheets.SelectMany(sheet => sheet.Rows).SelectMany(row => row).Where(cell => cell.Map is not null && cell.Text.Contains('a')))
            {
                Assert.Equal("a", cell.SourceOf("a", text));
            }
        }
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void AssertRefused(TableFile file, string cause)
    {
        Problem problem = file.Refusal();
        Assert.Equal(Rules.TooLarge, problem.Rule);
        Assert.Contains(cause, problem.Message);
    }
}
