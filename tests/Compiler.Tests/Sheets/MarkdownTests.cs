using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;

namespace Compiled.Simulation.Tests.Sheets;

public class MarkdownTests
{
    private const string Header = "| a | b |\n|---|---|\n";

    [Theory]
    [InlineData("Prose\n| a | b |\n|:--|--:|\n| 1 | 2 |\nProse", "a¦b¶1¦2")]
    [InlineData("a | b\r\n--- | ---\r\n1 | 2\r\n  | 3\r\n4 |", "a¦b¶1¦2¶¦3¶4¦")]
    [InlineData("> | a | b |\n> | — | — |\n> | 1 |", "a¦b¶1¦")]
    [InlineData(Header + "||2|\n| - | - |\n| | |", "a¦b¶¦2¶-¦-¶¦")]
    [InlineData(Header + "| 1 | 2 |\n\n<!-- | 3 | 4 | -->\n| 5 | 6 |", "a¦b¶1¦2¶5¦6")]
    [InlineData("````md\n```\n" + Header + "````\n~~~\n" + Header + "~~~\n<!--\n" + Header + "-->\n| c |\n|-|", "c")]
    public void Tables_are_found_among_the_prose(string text, string expected) => Assert.Equal(expected, Read(text).Only().Show());

    [Theory]
    [InlineData(@"x \|\| \|Q\|", "x || |Q|")]
    [InlineData("x++ <br> y++<BR/>z++<br />", "x++\ny++\nz++\n")]
    [InlineData("<br>1", "\n1")]
    [InlineData("`x < 1`<br>**y**", "x < 1\ny")]
    [InlineData("**`x`<br>y**", "x\ny")]
    [InlineData(@"`a \|\| b\*`", @"a || b\*")]
    [InlineData("`a || b`", "a || b")]
    [InlineData("a &lt; b &amp;&amp; c &#124; &ge; &vert;", "a < b && c | ≥ |")]
    [InlineData("x = a&b; y = c &&d;", "x = a&b; y = c &&d;")]
    [InlineData(@"a\*b Q\[k\] \n", @"a*b Q[k] \n")]
    [InlineData("a*b*c + t_a + _b_", "a*b*c + t_a + _b_")]
    [InlineData("**a** * **b**", "**a** * **b**")]
    [InlineData("a<b>c `", "a<b>c `")]
    public void Markup_is_taken_off_a_cell(string cell, string expected) => Assert.Equal(expected, Read($"{Header}| {cell} | 2 |").Only().Rows[1][0].Text);

    [Theory]
    [InlineData("# Model\n\n## Routing ##\n\nProse.\n", "Routing")]
    [InlineData("# Model\n**Rates by hour:**\n", "Rates by hour")]
    [InlineData("Routing\n-------\n", "Routing")]
    [InlineData("Table 2: `t_a`\n", "t_a")]
    [InlineData("Prose.\n", "")]
    public void A_table_is_named_by_the_title_above(string above, string name) => Assert.Equal(name, Read(above + Header).Only().Name);

    [Fact]
    public void Each_table_is_a_sheet() =>
        Assert.Equal(["a¦b¶1¦2", "c¦d¶3¦4"], Read(Header + "|1|2|\n\n|c|d|\n|-|-|\n|3|4|").Sheets.Select(sheet => sheet.Show()));

    [Theory]
    [InlineData("| x || y | |", @"\|\|")]
    [InlineData("| |Q| > 0 | 2 |", @"\|Q\|")]
    [InlineData("\nProse\n| 1 | 2 |", "no table")]
    public void A_row_that_does_not_fit_is_an_error_there(string rows, string advice)
    {
        Problem problem = Read(Header + rows).Refusal();

        Assert.Equal(rows.Split('\n')[^1], problem.Place.In(Header + rows));
        Assert.Contains(advice, problem.Message);
    }

    [Theory]
    [InlineData("x", "x")]
    [InlineData("< 1", "&lt; 1")]
    [InlineData("||", @"\|\|")]
    [InlineData("y", "y")]
    [InlineData("z", "z")]
    public void A_part_of_a_cell_is_found_in_the_file(string part, string source)
    {
        const string text = "# T\n" + Header + @"| 1 |  **x &lt; 1 \|\| `y` <br> z** |";
        Cell cell = Read(text).Only().Rows[1][1];

        Assert.Equal(("B4", source), (cell.Place.Cell, cell.SourceOf(part, text)));
    }

    private static TableFile Read(string text) => Grids.Read("m.sim.MD", text);
}
