using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Compiled.Simulation.Hosting;

/// <summary>Results as JSON. What is undefined or infinite is null.</summary>
internal static class JsonFormat
{
    private const int Version = 1;

    public static string NameOf(StatisticKind kind) => kind switch
    {
        StatisticKind.TimeAverage => "timeAverage",
        StatisticKind.Tally => "tally",
        StatisticKind.Counter => "counter",
        _ => "result",
    };

    public static void Write(Document document, TextWriter output)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true });
        json.WriteStartObject();
        json.WriteNumber("format", Version);
        if (document.Run is { } run)
        {
            WriteRun(run);
        }

        WriteMembers(json, document.Facts);
        if (document.Scenarios.Count > 0)
        {
            json.WriteStartArray("scenarios");
            foreach ((Scenario scenario, RunResult result) in document.Scenarios)
            {
                json.WriteStartObject();
                json.WriteString("name", scenario.Name);
                WriteRun(result);
                WriteWarnings(json, result.Warnings);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        WriteMembers(json, document.Sections.ToDictionary(section => section.Key, object? (section) =>
            section.Rows.Select(row => section.Columns.Zip(row).ToDictionary(cell => cell.First.Key, cell => cell.Second)).ToArray()));
        WriteWarnings(json, document.Warnings);
        json.WriteEndObject();
        Drain();
        output.WriteLine();

        void WriteRun(RunResult result)
        {
            WriteSettings(json, result);
            json.WriteNumber("events", result.Events);
            json.WriteStartObject("statistics");
            foreach (StatisticResult statistic in result.Statistics)
            {
                WriteStatistic(json, statistic);

                // Millions of replications make a long document, so it is never held whole.
                Drain();
            }

            json.WriteEndObject();
        }

        void Drain()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
    }

    private static void WriteSettings(Utf8JsonWriter json, RunResult result)
    {
        json.WriteString("model", result.Model);
        json.WriteNumber("seed", result.Seed);
        json.WriteNumber("replications", result.Replications);
        WriteReal(json, "until", result.Until ?? double.NaN);
        WriteReal(json, "warmup", result.Warmup);
        if (result.Confidence != new RunOptions().Confidence || result.Antithetic)
        {
            json.WriteNumber("confidence", result.Confidence);
            json.WriteBoolean("antithetic", result.Antithetic);
        }

        json.WritePropertyName("parameters");
        WriteValue(json, result.Parameters);
    }

    private static void WriteWarnings(Utf8JsonWriter json, IReadOnlyList<string> warnings)
    {
        if (warnings.Count > 0)
        {
            json.WritePropertyName("warnings");
            WriteValue(json, warnings.ToArray());
        }
    }

    private static void WriteMembers(Utf8JsonWriter json, IReadOnlyDictionary<string, object?> members)
    {
        foreach ((string name, object? value) in members)
        {
            json.WritePropertyName(name);
            WriteValue(json, value);
        }
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
            case float single when !float.IsFinite(single):
                json.WriteNullValue();
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case double real:
                WriteReal(json, real);
                break;
            case float single:
                json.WriteNumberValue(single);
                break;
            case sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or decimal:
                json.WriteNumberValue(decimal.Parse(ParameterValues.ToText(value), CultureInfo.InvariantCulture));
                break;
            case IReadOnlyDictionary<string, object?> members:
                json.WriteStartObject();
                WriteMembers(json, members);
                json.WriteEndObject();
                break;
            case Array array:
                json.WriteStartArray();
                foreach (object? element in array)
                {
                    WriteValue(json, element);
                }

                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(ParameterValues.ToText(value));
                break;
        }
    }

    private static void WriteStatistic(Utf8JsonWriter json, StatisticResult statistic)
    {
        json.WriteStartObject(statistic.Name);
        json.WriteString("kind", NameOf(statistic.Kind));
        WriteReal(json, "mean", statistic.Mean);
        WriteReal(json, "halfWidth", statistic.HalfWidth);
        WriteReal(json, "min", statistic.Min);
        WriteReal(json, "max", statistic.Max);
        WriteReal(json, "final", statistic.Final);
        if (statistic.Kind == StatisticKind.Tally)
        {
            WriteReal(json, "count", statistic.Count);
            WriteReal(json, "sd", statistic.StandardDeviation);
        }

        json.WriteStartArray("values");
        foreach (double value in statistic.Values)
        {
            WriteReal(json, value);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteReal(Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        WriteReal(json, value);
    }

    private static void WriteReal(Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
