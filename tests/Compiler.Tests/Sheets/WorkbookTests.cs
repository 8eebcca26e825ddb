using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using static Compiled.Simulation.Tests.Sheets.Xlsx;

namespace Compiled.Simulation.Tests.Sheets;

public class WorkbookTests
{
    [Theory]
    [InlineData("""<c t="s"><v>0</v></c>""", "Q++\nM--\t\\n")]
    [InlineData("""<c t="s"><v>1</v></c>""", "ta = 1")]
    [InlineData("""<c t="inlineStr"><is><r><t>a</t></r><r><t xml:space="preserve"> </t></r><r><t>b</t></r></is></c>""", "a b")]
    [InlineData("<c><v>0.10000000000000001</v></c>", "0.1")]
    [InlineData("<c><v>0.30000000000000004</v></c>", "0.30000000000000004")]
    [InlineData("<c><v>-1.5E-7</v></c>", "-1.5E-07")]
    [InlineData("""<c s="2"><v>0.25</v></c>""", "0.25")]
    [InlineData("""<c t="b"><v>1</v></c>""", "TRUE")]
    [InlineData("""<c t="b"><v>0</v></c>""", "FALSE")]
    [InlineData("<c><f>1-1</f><v>0</v></c>", "0")]
    [InlineData("""<c t="str"><f>A9</f><v>x</v></c>""", "x")]
    [InlineData("""<c t="str"><f>A9</f><v></v></c>""", "")]
    [InlineData("""<c t="inlineStr"><is><t> </t></is></c>""", "")]
    [InlineData("""<c t="s"><v>2</v></c>""", "")]
    public void Values_become_text(string cell, string expected)
    {
        var book = new Xlsx { SharedStrings = "<si><t>Q++_x000D_\nM--\t\\n</t></si><si><r><t>t</t></r><r><rPr><b/></rPr><t>a = 1</t></r></si><si><t/></si>" };

        Sheet sheet = Load(book.Sheet("S", Row(1, cell, Text("B1", "end")))).Only();

        Assert.Equal(expected + "¦end", sheet.Show());
        Assert.Null(sheet.Rows[0][0].Fault);
    }

    [Theory]
    [InlineData("""<c t="e"><f>-Q</f><v>#NAME?</v></c>""", "#NAME?", "apostrophe")]
    [InlineData("""<c t="e"><v>#SPILL!</v></c>""", "#SPILL!", "#SPILL!")]
    [InlineData("<c><f>1+1</f></c>", "#FORMULA!", "never calculated")]
    [InlineData("<c><f>1+1</f><v/></c>", "#FORMULA!", "never calculated")]
    [InlineData("<c><f>1+1</f><v>0</v></c>", "#FORMULA!", "never calculated")]
    [InlineData("""<c s="1"><v>45293</v></c>""", "#DATE! 2024-01-02", "date")]
    [InlineData("""<c t="d"><v>2024-01-02</v></c>""", "#DATE! 2024-01-02", "date")]
    [InlineData("""<c s="3"><v>0.0625</v></c>""", "#DATE! 01:30:00", "time")]
    public void A_cell_without_a_usable_value_is_neither_empty_nor_a_number(string xml, string text, string cause)
    {
        Cell cell = Load(new Xlsx { Settings = """<calcPr fullCalcOnLoad="1"/>""" }.Sheet("S", Row(1, xml))).Only().Rows[0][0];

        Assert.Equal(text, cell.Text);
        Assert.Contains(cause, cell.Fault);
    }

    [Fact]
    public void Every_worksheet_is_read_and_cells_are_named_with_it()
    {
        TableFile file = Load(new Xlsx().Sheet("Notes", Row(1, Text("A1", "x"), Text("B1", "y"))).Sheet("Empty", "").Sheet("Events", Row(4, Text("C4", "Q++"))));

        Assert.Equal(["Notes", "Empty", "Events"], file.Sheets.Select(sheet => sheet.Name));
        Cell cell = file.Sheets[2].Rows[3][2];
        Assert.Equal(("Q++", "Events!C4", "(3,2)-(3,3)"), (cell.Text, cell.Place.Cell, cell.Place.Span.ToString()));
        Assert.EndsWith("m.sim.XLSX", cell.Place.Path);
        Assert.Equal(cell.Place, cell.PlaceOf(1, 2));
    }

    [Fact]
    public void A_merged_range_repeats_down_its_first_column()
    {
        string rows = Row(1, Text("A1", "Arrive"), Text("C1", "1")) + Row(2, Text("C2", "2")) + Row(3, Text("C3", "3"));

        Sheet sheet = Load(new Xlsx().Sheet("S", rows, "A1:B1048576")).Only();

        Assert.Equal("Arrive¦¦1¶Arrive¦¦2¶Arrive¦¦3", sheet.Show());
        Assert.Equal([false, true, true], sheet.Rows.Select(row => row[0].IsMergedCopy));
    }

    [Fact]
    public void Values_hidden_under_a_merged_range_are_not_read()
    {
        string rows = Row(1, Text("A1", "Arrive"), Text("B1", "old"), Text("C1", "1")) + Row(2, Text("A2", "old"), Text("C2", "2"));

        Assert.Equal("Arrive¦¦1¶Arrive¦¦2", Load(new Xlsx().Sheet("S", rows, "A1:B2")).Only().Show());
    }

    [Fact]
    public void Far_cells_and_formatted_empty_rows_cost_nothing()
    {
        string formatted = string.Concat(Enumerable.Range(2, 100_000).Select(row => Row(row, $"""<c r="XFD{row}" s="1"/>""")));

        Sheet sheet = Load(new Xlsx().Sheet("S", Row(1, Text("A1", "x")) + formatted + Row(1_048_576, Text("XFD1048576", "far")))).Only();

        Assert.Equal((5, 5), (sheet.Rows.Count, sheet.Rows[0].Count));
        Assert.Equal(("far", "S!XFD1048576"), (sheet.Rows[4][4].Text, sheet.Rows[4][4].Place.Cell));
    }

    [Fact]
    public void A_file_that_is_no_sound_workbook_gives_one_problem_with_the_cause()
    {
        byte[] sound = new Xlsx().Sheet("S", Row(1, Text("A1", "x"))).ToBytes();

        Check([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1], "password");
        Check(Encoding.UTF8.GetBytes("a,b"), ".csv");
        Check([], "not an .xlsx");
        Check(sound[..^40], "damaged");
        Check(new Xlsx().Sheet("S", "<row>").ToBytes(), "damaged");
        Check(new Xlsx().Sheet("S", Row(1, """<c t="s"><v>7</v></c>""")).ToBytes(), "damaged");

        static void Check(byte[] bytes, string cause)
        {
            Problem problem = Grids.Load("m.xlsx", bytes).Refusal();
            Assert.Equal(Rules.UnreadableFile, problem.Rule);
            Assert.Contains(cause, problem.Message);
        }
    }

    [Fact]
    public void A_workbook_that_missed_the_build_step_says_so() => Assert.Contains("build step", Grids.Read("m.xlsx", "PK").Refusal().Message);

    internal static TableFile Load(Xlsx book) => Grids.Load("m.sim.XLSX", book.ToBytes());
}
