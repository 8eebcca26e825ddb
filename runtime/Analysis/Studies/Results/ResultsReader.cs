using System.Buffers;
using System.Globalization;
using System.Text.Json;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>Reads a results file. A last line that a kill has cut short is left out; any other damage is an error.</summary>
internal sealed class ResultsReader
{
    /// <exception cref="UsageException">It is no results file, or is damaged.</exception>
    public ResultsReader(Stream stream, string path)
    {
        var line = new ArrayBufferWriter<byte>();
        byte[] buffer = new byte[1 << 16];
        int number = 1;
        try
        {
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                ReadOnlySpan<byte> rest = buffer.AsSpan(0, count);
                for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..], number++)
                {
                    line.Write(rest[..end]);
                    Read(line.WrittenMemory, path);
                    WholeLength += line.WrittenCount + 1;
                    line.ResetWrittenCount();
                }

                line.Write(rest);
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException or FormatException or ArgumentException and not UsageException)
        {
            throw new UsageException(Header is null ? NotOne(path) : Invariant($"{path}: line {number} is damaged."));
        }

        ReadOnlySpan<byte> opening = "{\"file\":\"Compiled results\""u8;
        _ = Header is not null || line.WrittenSpan.StartsWith(opening) || opening.StartsWith(line.WrittenSpan) ? 0 : throw new UsageException(NotOne(path));
    }

    /// <summary>Null if the file is empty, or was cut short within its first line.</summary>
    public ResultsHeader? Header { get; private set; }

    public List<StoredCase> Cases { get; } = [];

    public List<RowLayout> Layouts { get; } = [];

    /// <summary>The bytes of its whole lines.</summary>
    public long WholeLength { get; }

    private static string NotOne(string path) => $"{path} is not a results file that --out has written.";

    private static double NumberOf(JsonElement value) => value.ValueKind == JsonValueKind.Number ? value.GetDouble() : value.GetString() is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : double.NaN;

    private static string Text(JsonElement record, string name) => record.GetProperty(name).GetString() ?? throw new FormatException();

    private static StatisticKey KeyOf(JsonElement statistic)
    {
        // A quantile's name is stored without its ending, which the key adds.
        double? quantile = statistic.TryGetProperty("quantile", out JsonElement p) ? p.GetDouble() : null;
        return new StatisticKey(Enum.Parse<StatisticKind>(Text(statistic, "kind")), Text(statistic, "name"), default, null, quantile, statistic.TryGetProperty("zeroIfAbsent", out _));
    }

    private void Read(ReadOnlyMemory<byte> line, string path)
    {
        using var document = JsonDocument.Parse(line);
        JsonElement record = document.RootElement;
        if (Header is null)
        {
            int format = Text(record, "file") == ResultsHeader.Mark ? record.GetProperty("format").GetInt32() : throw new FormatException();
            Header = format <= ResultsHeader.Format ? new ResultsHeader(Text(record, "model"), Text(record, "build"), [.. record.GetProperty("settings").EnumerateArray().Select(setting => setting.GetString()!)])
                : throw new UsageException(Invariant($"{path} has format {format}, which a later version of Compiled has written. Update this one."));
        }
        else if (record.TryGetProperty("numbers", out JsonElement stored))
        {
            RowLayout layout = Layouts[record.GetProperty("layout").GetInt32()];
            double[] numbers = stored.GetArrayLength() == layout.Keys.Sum(key => key.Width) ? [.. stored.EnumerateArray().Select(NumberOf)] : throw new FormatException();
            var row = new ReplicationRows.Row(
                layout, record.GetProperty("events").GetInt64(), NumberOf(record.GetProperty("end")), record.TryGetProperty("endedBeforeWarmup", out _), record.TryGetProperty("warning", out JsonElement warning) ? warning.GetString() : null);
            Cases[record.GetProperty("case").GetInt32()].Replications[record.GetProperty("replication").GetInt32() is > 0 and int number ? number - 1 : throw new FormatException()] = new Replication(row, numbers);
        }
        else if (record.TryGetProperty("statistics", out JsonElement statistics))
        {
            Layouts.Add(new RowLayout([.. statistics.EnumerateArray().Select(KeyOf)]));
        }
        else
        {
            Cases.Add(new StoredCase(
                Text(record, "key"), Text(record, "scenario"), record.GetProperty("seed").GetInt64(), [.. record.GetProperty("parameters").EnumerateObject().Select(pair => KeyValuePair.Create(pair.Name, pair.Value.GetString()!))]));
        }
    }
}
