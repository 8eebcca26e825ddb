using ClosedXML.Excel;
using Compiled.Simulation.Tests.Support;
using Parquet;

namespace Compiled.Simulation.Tests;

public class ExportTests : ToolTest
{
    private const string Results = """
        {"file":"Compiled results","format":1,"model":"Clock","build":"0 0","settings":[]}
        {"scenario":"=1+1","key":"1 Gap=2","seed":1,"parameters":{"Gap":"2","value":"a, b"}}
        {"statistics":[{"name":"Ticks","kind":"Counter"},{"name":"Rate","kind":"Result"}]}
        {"case":0,"replication":2,"layout":0,"events":6,"end":10,"numbers":[7,null]}
        {"case":0,"replication":1,"layout":0,"events":6,"end":10,"numbers":[6,0.1]}
        {"case":0,"replica
        """;

    [Fact]
    public void A_sweep_becomes_a_row_per_replication_and_statistic()
    {
        Compiled("run", Write("clock.cs", Models.Clock), "--sweep", "Gap=1,2", "--replications", "2", "--out", "runs.jsonl").Clean();

        Assert.Equal(
            """
            scenario,Gap,seed,replication,statistic,kind,value,min,max,final,count,sd
            Gap=1,1,1,1,Ticks,counter,11,,,,,
            Gap=1,1,1,2,Ticks,counter,11,,,,,
            Gap=2,2,1,1,Ticks,counter,6,,,,,
            Gap=2,2,1,2,Ticks,counter,6,,,,,

            """.ReplaceLineEndings("\n"),
            Compiled("export", "runs.jsonl", "--to", "csv").Clean());
    }

    [Fact]
    public void Text_stays_text_in_spreadsheets()
    {
        Assert.Equal(0, Compiled("export", Write("runs.jsonl", Results), "--to", "xlsx").Code);
        using var workbook = new XLWorkbook("runs.xlsx");
        IXLWorksheet sheet = workbook.Worksheet(1);

        Assert.Equal(("=1+1", false, "parameter.value", 0.1), (sheet.Cell("A2").GetText(), sheet.Cell("A2").HasFormula, sheet.Cell("C1").GetText(), sheet.Cell("H3").GetDouble()));
        Assert.Contains("\n'=1+1,2,\"a, b\",1,2,Rate,result,,", Compiled("export", "runs.jsonl", "--to", "csv").Clean());
    }

    [Fact]
    public async Task Parquet_keeps_types_and_what_is_undefined()
    {
        Assert.Equal(0, Compiled("export", Write("runs.jsonl", Results), "-o", "tidy.parquet").Code);
        await using ParquetReader reader = await ParquetReader.CreateAsync("tidy.parquet");
        using ParquetRowGroupReader group = reader.OpenRowGroupReader(0);
        double?[] values = new double?[group.RowCount];
        await group.ReadAsync<double>(reader.Schema.FindDataField("value"), values);

        Assert.Equal([6, 0.1, 7, null], values);
    }

    [Fact]
    public void Nothing_is_overwritten_and_other_files_are_refused()
    {
        Write("runs.xlsx", "mine");

        Assert.Contains("--force", Compiled("export", Write("runs.jsonl", Results), "--to", "xlsx").Failure(2));
        Assert.Contains("not a results file", Compiled("export", "runs.xlsx", "--to", "csv").Failure(2));
        Assert.Equal("mine", File.ReadAllText("runs.xlsx"));
    }
}
