using System.Text;
using ClosedXML.Excel;
using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class ConvertTests : ToolTest
{
    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("xlsx")]
    [InlineData("cs")]
    [InlineData("csv md")]
    [InlineData("xlsx md tsv cs")]
    public void A_converted_table_gives_the_same_results(string formats)
    {
        Write("line.sim.md", Tables.Line);

        Assert.Equal(Results("line.sim.md"), Results(Through("line.sim.md", formats)));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx csv")]
    [InlineData("tsv csv")]
    public void Prose_titles_and_comments_are_kept_and_formulas_are_guarded(string formats)
    {
        Write("line.sim.md", Tables.Line);

        Assert.Equal("\uFEFF" + """"
            Zwei Stationen
            "Jobs visit both stations, in the order of their route."
            Event,State Change,Condition,Delay,Parameter,Priority,Destination,Comment
            Initialize,"Until = 200; Done = 0; For k = 1~2 { Q[k] = 0; M[k] = 1 }",,,,,Arrive,'=SUM(A1:A2)
            Arrive,,"'-
            -","Exp(10)
            0","'-
            1",,"Arrive
            Enter","""Größe""; a\b `c` <br> &amp;"
            Enter(k),Q[k]++,M[k] ≥ 1 || Q[k] < 0,0,k,-1,Load,'tis *so*
            Load(k),"Q[k]--; M[k]--",,"2*Exp(mean[k])*scale[1, k]",k,,Unload,'@home
            Unload(k),"M[k]++;
            Done += (k ≡ 2)",Q[k] > 0,0,k,-1,Load,007
            ,,k < 2,0,k + 1,,Enter,

            Data: Means
            Measured in May.
            k,mean
            1,1.5
            2,2.50

            "Data: scale[i, k]"
            That is all.
            ,1,2
            1,1,0.5
            2,3,4

            """", Encoding.UTF8.GetString(File.ReadAllBytes(Through("line.sim.md", formats))));
    }

    [Theory]
    [InlineData("md")]
    [InlineData("tsv")]
    [InlineData("xlsx")]
    public void Any_mix_of_markup_survives(string format)
    {
        string[] pieces = [.. "\\|`*_<>&#;$~[]()\",=+-@:aé".Select(c => $"{c}"), "a\nb", "<br>", "&amp;", "<b>", "</b>", "**", "__", "_x000D_", "<!--", "TRUE", "1e5"];
        var random = new Random(1);
        string table = "Event,Destination,Comment\n" + string.Concat(Enumerable.Range(0, 1000).Select(i => $"E{i},E0,{Csv.Field(string.Concat(random.GetItems(pieces, 1 + (i % 7))))}\n"));
        Write("noise.sim.csv", table);

        Assert.Equal(table, File.ReadAllText(Through("noise.sim.csv", format + " csv")));
    }

    [Fact]
    public void Text_goes_to_the_output()
    {
        Write("clock.sim.csv", "A clock\n" + Tables.Clock());

        Assert.Equal("""
            A clock

            | Event      | State Change          | Delay | Destination |
            | ---------- | --------------------- | ----- | ----------- |
            | Initialize | Ticks = 0; Until = 10 |       | Tick        |
            | Tick       | Ticks++               | 1     | Tick        |

            """, Compiled("convert", "clock.sim.csv", "--to", "md").Clean());
    }

    [Fact]
    public void A_workbook_goes_beside_the_table_with_text_as_text()
    {
        Write("model/line.sim.md", Tables.Line);
        Assert.Equal(0, Compiled("convert", "model/line.sim.md", "--to", "xlsx").Code);
        using var workbook = new XLWorkbook("model/line.sim.xlsx");
        IXLWorksheet events = workbook.Worksheet(1);

        Assert.Equal(["Zwei Stationen", "Means", "Table 3"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.All(events.CellsUsed(), cell => Assert.True(cell is { HasFormula: false, DataType: XLDataType.Text, Style.NumberFormat.Format: "@" }));
        Assert.InRange(events.Column(2).Width, 40, 61);
        Assert.Equal(1.5, workbook.Worksheet(2).Cell("B3").Value.GetNumber());
    }

    [Theory]
    [InlineData("md")]
    [InlineData("xlsx")]
    public void A_note_that_names_an_array_still_does(string format)
    {
        Write("clock.sim.csv", Tables.Clock("\"gap[1, 2]\"") + "\nData: Gaps by shift\n\"gap[i, j]\"\n,1,2\n1,1,5\n");

        Assert.Equal(3, Compiled("run", Through("clock.sim.csv", format), "--format", "json").Mean("Ticks"));
    }

    [Fact]
    public void Merged_cells_do_not_happen_twice_and_a_sheet_of_remarks_is_kept()
    {
        using (var workbook = new XLWorkbook())
        {
            workbook.AddWorksheet("About").Cell("A1").Value = "Ask Ann first.";
            IXLWorksheet sheet = workbook.AddWorksheet("Events");
            sheet.Cell("A1").InsertData(new string[][]
            {
                ["Event", "State Change", "Delay", "Destination"],
                ["Initialize", "A = 0; B = 0; Until = 10", "", "Tick"],
                ["Tick", "A++", "1", "Tick"],
                ["", "", "", "Tock"],
                ["", "A += 100", "", ""],
                ["Tock", "B++", "", ""],
            });
            Array.ForEach(["A3:A5", "B3:B4", "C3:C5", "D4:D5"], range => sheet.Range(range).Merge());
            workbook.SaveAs("clock.sim.xlsx");
        }

        string converted = Through("clock.sim.xlsx", "csv");

        Assert.Equal(Results("clock.sim.xlsx"), Results(converted));
        Assert.StartsWith("Ask Ann first.\nEvent,", File.ReadAllText(converted));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("md tsv xlsx cs")]
    public void An_activity_table_with_merged_cells_gives_the_same_results_in_every_format(string formats)
    {
        using (var workbook = new XLWorkbook())
        {
            IXLWorksheet sheet = workbook.AddWorksheet("Activities");
            sheet.Cell("A1").InsertData(new string[][]
            {
                ["Activity", "At-begin", "", "BTO-event", "", "At-end", "", ""],
                ["", "Condition", "Action", "Time", "Name", "Condition", "Action", "Influenced Activity"],
                ["Create", "C > 0", "C--", "4", "Created", "True", "C++", "Create"],
                ["", "", "", "", "", "Q ≡ 0", "Q++", "Slow-lane"],
                ["", "", "", "", "", "", "", "Fast"],
                ["Fast", "Q > 0 & F > 0", "Q--; F--", "3", "", "", "F++", "Fast"],
                ["Slow-lane", "Q > 0 & S > 0", "Q--; S--", "7", "", "", "S++", "Slow-lane"],
                ["Initialize", "Initial Marking = {C = F = S = 1, Q = 0}; Enabled Activities = {Create}; Until = 40", "", "", "", "", "", ""],
            });
            Array.ForEach(["A1:A2", "B1:C1", "D1:E1", "F1:H1", "A3:A5", "B3:B5", "C3:C5", "D3:D5", "E3:E5", "F4:F5", "G4:G5", "B8:H8"], range => sheet.Range(range).Merge());
            workbook.SaveAs("lanes.sim.xlsx");
        }

        Assert.Equal(5, Compiled("run", "lanes.sim.xlsx", "--format", "json").Mean("Fast.Starts"));
        Assert.Equal(Results("lanes.sim.xlsx"), Results(Through("lanes.sim.xlsx", formats)));
    }

    [Fact]
    public void A_cell_that_a_format_cannot_hold_is_refused()
    {
        Write("guarded.sim.md", "|Event|Destination|Comment|\n|-|-|-|\n|Initialize||'=1|");
        Write("long.sim.csv", "Event,Destination,Comment\nInitialize,," + new string('x', 40_000));

        Assert.Contains("would be read differently", Compiled("convert", "guarded.sim.md", "--to", "csv").Failure(2));
        Assert.Contains("32,767", Compiled("convert", "long.sim.csv", "--to", "xlsx").Failure(2));
        Assert.False(File.Exists("long.sim.xlsx"));
    }

    [Fact]
    public void A_table_with_a_mistake_becomes_another_table_but_no_class()
    {
        Write("clock.sim.csv", Tables.Clock("Tocks"));

        Assert.Contains("Tocks", Compiled("convert", "clock.sim.csv", "--to", "tsv").Clean());
        Assert.Contains("error CSIM015", Compiled("convert", "clock.sim.csv", "--to", "cs").Failure(1));
    }

    private string Results(string file) => Compiled("run", file, "--replications", "3", "--format", "json").Clean();

    /// <summary>Converts to each format in turn, and returns the last file.</summary>
    private string Through(string file, string formats)
    {
        foreach (string format in formats.Split(' '))
        {
            string next = Path.Combine(Directory.CreateDirectory(format).FullName, Path.ChangeExtension(Path.GetFileName(file), format));
            Assert.Equal(new Outcome(0, "", $"Wrote {next}\n"), Compiled("convert", file, "--to", format, "--output", next));
            file = next;
        }

        return file;
    }
}
