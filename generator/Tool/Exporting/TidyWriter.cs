using ClosedXML.Excel;
using Parquet;
using Parquet.Schema;
using static System.FormattableString;

namespace Compiled.Simulation.Tool.Exporting;

/// <summary>Writes columns in the formats that R, pandas and spreadsheets read.</summary>
internal static class TidyWriter
{
    private const int RowsOfWorksheet = 1_048_576;

    public static byte[] Write(List<TidyColumn> columns, string format)
    {
        using var stream = new MemoryStream();
        int rows = columns[0].Texts!.Length;
        (format switch { "csv" => WriteCsv, "xlsx" => WriteWorkbook, _ => (Action<List<TidyColumn>, int, Stream>)WriteParquet })(columns, rows, stream);
        return stream.ToArray();
    }

    private static void WriteCsv(List<TidyColumn> columns, int rows, Stream stream)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', columns.Select(column => Csv.Field(column.Name))));
        for (int row = 0; row < rows; row++)
        {
            writer.WriteLine(string.Join(',', columns.Select(column => column.Texts is { } texts ? Csv.Field(texts[row] ?? "") : InvariantText.Of(column.Numbers![row]))));
        }
    }

    private static void WriteWorkbook(List<TidyColumn> columns, int rows, Stream stream)
    {
        _ = rows < RowsOfWorksheet ? 0 : throw new UsageException(Invariant($"A worksheet cannot hold {rows:N0} rows. Export to csv or parquet."));
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("Results");
        foreach ((TidyColumn column, int number) in columns.Select((column, i) => (column, i + 1)))
        {
            sheet.Cell(1, number).Value = column.Name;
            for (int row = 0; row < rows; row++)
            {
                sheet.Cell(row + 2, number).Value = column.Texts?[row] is { } text ? text : column.Numbers?[row] is { } value ? value : Blank.Value;
            }
        }

        sheet.SheetView.FreezeRows(1);
        workbook.SaveAs(stream);
    }

    private static void WriteParquet(List<TidyColumn> columns, int rows, Stream stream) => WriteParquetAsync(columns, stream).GetAwaiter().GetResult();

    private static async Task WriteParquetAsync(List<TidyColumn> columns, Stream stream)
    {
        DataField[] fields = [.. columns.Select(DataField (column) => column.Texts is not null ? new DataField<string>(column.Name) : column.IsWhole ? new DataField<long?>(column.Name) : new DataField<double?>(column.Name))];
        await using ParquetWriter writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream);
        using ParquetRowGroupWriter group = writer.CreateRowGroup();
        foreach ((TidyColumn column, DataField field) in columns.Zip(fields))
        {
            await (column.Texts is { } texts ? group.WriteAsync(field, texts)
                : column.IsWhole ? group.WriteAsync<long>(field, Array.ConvertAll(column.Numbers!, value => (long?)value).AsMemory())
                : group.WriteAsync<double>(field, column.Numbers.AsMemory()));
        }
    }
}
