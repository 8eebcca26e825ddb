using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using CsCheck;

namespace Compiled.Simulation.Tests.Sheets;

public class CsvTests
{
    [Theory]
    [InlineData("a,b\n1,2\n", "a¦b¶1¦2")]
    [InlineData("\uFEFFa,b\r\n1,2\r3,4\u001A", "a¦b¶1¦2¶3¦4")]
    [InlineData("a,b\n\"x, \"\"y\"\"\",\"1\r\n2\r3\"", "a¦b¶x, \"y\"¦1\n2\n3")]
    [InlineData("a,b\n1,  \"x,y\"  ", "a¦b¶1¦x,y")]
    [InlineData("\"Bank\" model\na,5\" pipe", "\"Bank\" model¦¶a¦5\" pipe")]
    [InlineData("a,,b,,\n\n1\n,,,\n", "a¦¦b¶¦¦¶1¦¦")]
    [InlineData("'=1,'-x,' +2,'a',\"'\t1\"", "=1¦-x¦ +2¦'a'¦\t1")]
    [InlineData("```csv\na,b\n```\n", "¦¶a¦b")]
    [InlineData("", "")]
    public void Quoting_and_line_endings_are_taken_off(string text, string expected) => Assert.Equal(expected, Read(text).Show());

    [Theory]
    [InlineData("hour;rate\n1;2,5\n2;3,5", "hour¦rate¶1¦2,5¶2¦3,5")]
    [InlineData("1,5;2,5\n3,5;4,5", "1,5¦2,5¶3,5¦4,5")]
    [InlineData("Rates, hourly\nBy Kim, May\nh;r\n1;2,5", "Rates, hourly¦¶By Kim, May¦¶h¦r¶1¦2,5")]
    [InlineData("job,route\n1,a;b;c\n2,d;e;f", "job¦route¶1¦a;b;c¶2¦d;e;f")]
    [InlineData("a\tb\nx;y,z\tf(1,2)", "a¦b¶x;y,z¦f(1,2)")]
    [InlineData("a,\tb\n1,\t2", "a¦\tb¶1¦\t2")]
    [InlineData("\"a\";\"b\"\n\"1,2\";\"3,4\"", "a¦b¶1,2¦3,4")]
    [InlineData("rate\n2,5\n3\n-1,25", "rate¶2,5¶3¶-1,25")]
    [InlineData("sep=|\na,b|c", "a,b¦c")]
    [InlineData("\"SEP=;\";;\r\na,b;c", "a,b¦c")]
    public void The_separator_is_detected(string text, string expected) => Assert.Equal(expected, Read(text).Show());

    [Fact]
    public void A_header_decides_the_separator_against_the_counts()
    {
        Sheet sheet = Read("One; two; three\nEvent,State Change,Destination\nA,x = 1; y = 2; z = 3\nB,x++; y++; z++,A\nC,x--; y--; z--");

        Assert.Equal("x++; y++; z++", sheet.Rows[3][1].Text);
    }

    [Fact]
    public void Labels_count_rows_as_a_spreadsheet_does_and_spans_count_lines()
    {
        Cell cell = Read("sep=,\n\"a\nb\",c\n\nd,efg").Rows[2][1];

        Assert.Equal(("B3", "(4,2)-(4,5)"), (cell.Place.Cell, cell.Place.Span.ToString()));
    }

    [Theory]
    [InlineData("say", "say")]
    [InlineData("\"hi\"", "\"\"hi\"\"")]
    [InlineData("hi", "hi")]
    [InlineData("next", "next")]
    [InlineData(";\nn", ";\r\nn")]
    [InlineData("-", "-")]
    public void A_part_of_a_cell_is_found_in_the_file(string part, string source)
    {
        const string text = "a,b\r\n1, \"'-say \"\"hi\"\";\r\nnext\"";

        Assert.Equal(source, Read(text).Rows[1][1].SourceOf(part, text));
    }

    [Theory]
    [InlineData("a,b\n1,\"x\n2,y", "\"x")]
    [InlineData("a,b\n1,\"x\n2,\"y\"\n", "\"x")]
    [InlineData("a,b\n1,\"f(1,2)\" + 3\n", "\"f(1")]
    public void A_quote_that_does_not_close_its_cell_is_an_error_there(string text, string source)
    {
        Problem problem = Grids.Read("m.csv", text).Refusal();

        Assert.Equal((Rules.UnreadableFile, "B2", source), (problem.Rule, problem.Place.Cell, problem.Place.In(text)));
    }

    [Fact]
    public void A_character_lost_in_decoding_is_an_error_there()
    {
        Problem problem = Grids.Read("m.csv", "a,b\n1,caf\uFFFD").Refusal();

        Assert.Equal("(1,5)-(1,6)", problem.Place.Span.ToString());
        Assert.Contains("UTF-8", problem.Message);
    }

    [Fact]
    public void Reading_twice_gives_equal_values()
    {
        const string text = "a,\"b\"\"\nc\"\n1,2";

        Assert.Equal(Grids.Read("m.csv", text), Grids.Read("m.csv", text));
    }

    [Fact]
    public void What_the_product_writes_is_read_back() => Gen.String[Gen.Char["a1 ,;\t\n\"=-@é"], 0, 8].Array[3].Array[1, 4].Sample(
        rows =>
        {
            string text = "sep=,\n" + string.Concat(rows.Select(row => $"x,{string.Join(',', row.Select(Csv.Field))},y\n"));
            string expected = string.Join('¶', rows.Select(row => $"x¦{string.Join('¦', row)}¦y"));
            Assert.Equal(expected, Read(text).Show());
        },
        seed: "0000000000001",
        iter: 2000,
        threads: 1);

    private static Sheet Read(string text) => Grids.Read("m.csv", text).Only();
}
