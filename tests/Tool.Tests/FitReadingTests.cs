using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

/// <summary>Every readable file here holds 1.5, 2.25 and 12.</summary>
public class FitReadingTests : ToolTest
{
    [Theory]
    [InlineData("1.5\n2.25\n12", "", "")]
    [InlineData("1.5, 2.25, 12\n", "", "")]
    [InlineData("[1.5, 2.25, 12]", "", "")]
    [InlineData("1.5 2.25   12\r\n", "", "")]
    [InlineData("1.5 2.25\n12\n", "--column all", "1 blank cell")]
    [InlineData("1,5\n2,25\n12\n", "", "")]
    [InlineData("1,50\n2,25\n12,00\n", "", "decimal comma")]
    [InlineData("1,500\n2,250\n12,000\n", "--decimal comma", "")]
    [InlineData("Waits, March 2024\n\nWait\n1,5\n2,25\n12,0\n", "", "row 1")]
    [InlineData("Id;Wait\n1;1,5\n2;2,25\n3;12\n", "", "Read 'Wait', not 'Id'")]
    [InlineData("sep=|\nWho|Wait\nAnn|1.5\nBo|2.25\nCy|12\n", "", "")]
    [InlineData("Exported:,2024-03-15\nRows:,3\n\nWho,Wait\n,min\nAnn,1.5\nBo,2.25\nCy,12\nTotal,15.75\nMean,5.25\n", "--column wait", "2 rows of totals")]
    [InlineData("Cost\tWait (min)\n9\t1.5\n4\t\n3\tn/a\n8\t2.25\n5\t12\n", "--column Wait", "B4 ('n/a')")]
    [InlineData("9,1.5\n4,2.25\n5,12\n", "--column B", "")]
    [InlineData("# 3 waits\n1.5\nbroken\n2.25\n12\nSource: log 7\n", "", "A3 ('broken')")]
    [InlineData("1:30\n2:15\n12:00\n", "", "'1:30' as 1.5 minutes if it is m:ss")]
    [InlineData("1:30\n2:15\n12:00\n", "--clock h:mm --unit h", "1.5 hours")]
    [InlineData("0:01:30\n0:02:15\n0:12:00\n", "", "1.5 minutes")]
    [InlineData("90 s\n2m 15s\n0.2 h\n", "", "1.5 minutes")]
    [InlineData("1.5 h\n2.25 h\n12 h\n", "", "1.5 hours")]
    [InlineData("1:30\n2.25\n12\n", "--clock m:ss --unit min", "")]
    [InlineData("about 4\n1.5\n2.25\n12\n", "", "Took 'about 4' for the heading")]
    [InlineData("Wait\nInfinity\n1.5\n2.25\n12\n", "", "row 2 ('Infinity')")]
    [InlineData("1.5 kg\n2.25 kg\n12 kg\n", "", "'kg'")]
    public void Text_is_read_as_people_write_it(string text, string options, string note) => AssertRead(Write("data.csv", text), options, note);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void Encodings(string encoding)
    {
        File.WriteAllText("data.csv", "Größe;Länge\r\n7;1,5\r\n3;2,25\r\n9;12\r\n", Encoding.GetEncoding(encoding));

        AssertRead("data.csv", "--column länge", "");
    }

    [Fact]
    public void A_workbook_gives_numbers_durations_and_dates()
    {
        using (var book = new XLWorkbook())
        {
            book.AddWorksheet("About").Cell("A1").Value = "Measured by hand";
            IXLWorksheet sheet = book.AddWorksheet("Log");
            sheet.Cell("B1").Value = "Front desk";
            sheet.Cell("B3").InsertData(new object[][]
            {
                ["Came", "Wait", "Took"],
                [new DateTime(2024, 3, 13, 8, 10, 0), 1.5, TimeSpan.FromMinutes(1.5)],
                [new DateTime(2024, 3, 13, 8, 20, 0), "2,25", TimeSpan.FromMinutes(2.25)],
                [new DateTime(2024, 3, 13, 8, 30, 0), 12, TimeSpan.FromMinutes(12)],
            });
            book.SaveAs("data.xlsx");
        }

        AssertRead("data.xlsx", "--column Wait", "sheet 'Log'");
        AssertRead("data.xlsx", "--column Took", "1.5 minutes");
        Assert.Contains("every: 60, [0.05]", Compiled("fit", "data.xlsx", "--arrivals", "--column", "Came", "--cycle", "none").Clean());
    }

    [Theory]
    [InlineData("", "", 1, "no column of numbers")]
    [InlineData("Wait\n", "", 1, "no column of numbers")]
    [InlineData("4\n4\n4\n", "", 1, "constant")]
    [InlineData("1\n2..5\n7\n9\n", "", 1, "Cell A2: '2..5'")]
    [InlineData("Wait\n1,500\n2,250\n3,125\n", "", 1, "--decimal")]
    [InlineData("1,5\n7,2\n3,1\n", "", 1, "decimal comma, or two numbers")]
    [InlineData("Who,Wait\nAnn,1,5\nBo,2,25\nCy,12\n", "", 1, "more cells than there are headings")]
    [InlineData("1:30\n2:15\n3:00\n", "--unit s", 1, "--clock")]
    [InlineData("1:30\n2:75\n3:00\n", "", 1, "Cell A2")]
    [InlineData("1:30\n2\n3:00\n", "", 1, "has no unit")]
    [InlineData("1 kg\n2 lb\n3 kg\n", "", 1, "another unit")]
    [InlineData("2024-03-13 08:10\n2024-03-13 08:20\n", "", 1, "--arrivals")]
    [InlineData("01/02/2024 08:10\n01/02/2024 08:20\n", "--arrivals", 1, "--dates")]
    [InlineData("13/02/2024 08:10\n02/14/2024 08:20\n", "--arrivals", 1, "has the month first")]
    [InlineData("2024-02-28 08:10\n2024-02-30 08:20\n", "--arrivals", 1, "Cell A2")]
    [InlineData("45364.34\n45364.36\n", "--arrivals", 1, "--dates serial")]
    [InlineData("8:00\n17:00\n8:05\n", "--arrivals", 1, "add the dates")]
    [InlineData("Wait,Cost\n1.5,3\n2.5,9\n7,4\n", "", 2, "'Wait', 'Cost'")]
    public void What_is_wrong_or_ambiguous_is_refused_with_its_cause(string text, string options, int code, string cause) =>
        Assert.Contains(cause, Compiled(["fit", Write("data.csv", text), .. Words(options)]).Failure(code));

    private static string[] Words(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private void AssertRead(string path, string options, string note)
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(Compiled(["fit", path, "--format", "json", .. Words(options)]).Clean());
        double Figure(string name) => Math.Round(json.GetProperty(name).GetDouble(), 9);

        Assert.Equal((3, 1.5, 5.25, 12), (Figure("count"), Figure("min"), Figure("mean"), Figure("max")));
        Assert.Contains(note, string.Join(' ', json.GetProperty("notes").EnumerateArray()));
    }
}
