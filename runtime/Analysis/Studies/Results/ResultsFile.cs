using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Compiled.Simulation;

/// <summary>Records each replication as it finishes, a line of JSON each, and gives back those of an earlier run. It only ever adds to the file.</summary>
internal sealed class ResultsFile : IDisposable
{
    private readonly FileStream stream;
    private readonly ArrayBufferWriter<byte> pending = new();
    private readonly Utf8JsonWriter json;
    private readonly Dictionary<string, (int Number, StoredCase? Stored)> cases = [];
    private readonly Dictionary<string, int> layoutsByNames = [];
    private readonly ConditionalWeakTable<RowLayout, StrongBox<int>> layouts = [];
    private int layoutCount;

    public ResultsFile(string path, ResultsHeader header, bool resumes)
    {
        (stream, json) = (Open(path), new Utf8JsonWriter(pending, new JsonWriterOptions { SkipValidation = true }));
        try
        {
            ResultsReader earlier = resumes || stream.Length == 0 ? new ResultsReader(stream, path)
                : throw new UsageException($"{path} exists, and is left as it is. Add --resume to go on with it, or name another file.");
            _ = earlier.Header is { } stored && header.Difference(stored) is { } why ? throw new UsageException($"{path} cannot be resumed, and is left as it is: {why}.") : 0;
            earlier.Cases.ForEach(known => cases[known.Key] = (cases.Count, known));
            earlier.Layouts.ForEach(layout => layoutsByNames[NamesOf(layout)] = layoutCount++);
            stream.SetLength(stream.Position = earlier.WholeLength);
            if (earlier.Header is null)
            {
                Write(header);
                Flush();
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Gives a case the replications that the file has of it.</summary>
    public void Restore(Case own)
    {
        if (!cases.TryAdd(own.Key, (cases.Count, null)))
        {
            cases[own.Key].Stored!.Replications.ToList().ForEach(pair => own[pair.Key] = pair.Value);
            return;
        }

        // Here and not with its first replication, so that the cases' order does not depend on the threads.
        json.WriteStartObject();
        json.WriteString("scenario", own.Scenario.Name);
        json.WriteString("key", own.Key);
        json.WriteNumber("seed", own.Plan.Seed);
        json.WriteStartObject("parameters");
        foreach ((string name, object? value) in own.Source.Parameters)
        {
            json.WriteString(name, ParameterValues.ToText(value));
        }

        json.WriteEndObject();
        EndLine();
    }

    public void Add(Case own, int number)
    {
        (ReplicationRows.Row row, double[] numbers) = own[number]!;
        int layout = layouts.GetValue(row.Layout, Declare).Value;
        json.WriteStartObject();
        json.WriteNumber("case", cases[own.Key].Number);
        json.WriteNumber("replication", number + 1);
        json.WriteNumber("layout", layout);
        json.WriteNumber("events", row.Events);
        json.WriteNumber("end", row.EndTime);
        WriteIf(row.EndedBeforeWarmup, "endedBeforeWarmup");
        if (row.Warning is not null)
        {
            json.WriteString("warning", row.Warning);
        }

        json.WriteStartArray("numbers");
        foreach (double value in numbers)
        {
            if (double.IsFinite(value))
            {
                json.WriteNumberValue(value);
            }
            else
            {
                json.WriteStringValue(double.IsNaN(value) ? null : value.ToString(CultureInfo.InvariantCulture));
            }
        }

        json.WriteEndArray();
        EndLine();
    }

    /// <summary>Hands what has been added to the system, which keeps it even if the process is killed.</summary>
    public void Flush()
    {
        stream.Write(pending.WrittenSpan);
        pending.ResetWrittenCount();
    }

    public void Dispose()
    {
        json.Dispose();
        stream.Dispose();
    }

    private static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{path} cannot be written: {fault.Message}");
        }
    }

    private static string NamesOf(RowLayout layout) => string.Join('\n', layout.Keys.Select(key => $"{key.Name} {key.Kind} {key.ZeroIfAbsent}"));

    private StrongBox<int> Declare(RowLayout layout)
    {
        if (layoutsByNames.TryAdd(NamesOf(layout), layoutCount))
        {
            layoutCount++;
            json.WriteStartObject();
            json.WriteStartArray("statistics");
            foreach (StatisticKey key in layout.Keys)
            {
                json.WriteStartObject();
                json.WriteString("name", (key with { Quantile = null }).Name);
                json.WriteString("kind", key.Kind.ToString());
                if (key.Quantile is { } p)
                {
                    json.WriteNumber("quantile", p);
                }

                WriteIf(key.ZeroIfAbsent, "zeroIfAbsent");
                json.WriteEndObject();
            }

            json.WriteEndArray();
            EndLine();
        }

        return new(layoutsByNames[NamesOf(layout)]);
    }

    private void Write(ResultsHeader header)
    {
        json.WriteStartObject();
        json.WriteString("file", ResultsHeader.Mark);
        json.WriteNumber("format", ResultsHeader.Format);
        json.WriteString("model", header.Model);
        json.WriteString("build", header.Build);
        json.WriteStartArray("settings");
        header.Settings.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        EndLine();
    }

    private void WriteIf(bool holds, string name)
    {
        if (holds)
        {
            json.WriteBoolean(name, true);
        }
    }

    private void EndLine()
    {
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        pending.Write("\n"u8);
    }
}
