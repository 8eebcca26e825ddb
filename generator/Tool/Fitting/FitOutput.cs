using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Compiled.Simulation.Tool.Fitting;

/// <summary>What every kind of fit prints: where the data came from, what was skipped, and the warnings.</summary>
internal abstract class FitOutput(DataColumn data, int count, IReadOnlyList<string> warnings)
{
    private const int JsonVersion = 1;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public void Write(TextWriter output, bool isJson)
    {
        if (isJson)
        {
            var json = new JsonObject { ["format"] = JsonVersion, ["column"] = data.Heading, ["count"] = count };
            AddTo(json);
            json["warnings"] = Array(warnings, warning => warning);
            json["notes"] = Array(data.Notes.All, note => note);
            output.WriteLine(json.ToJsonString(Indented));
            return;
        }

        output.WriteLine(FormattableString.Invariant($"{data.Title}: {count} values"));
        WriteAll(output, "note", data.Notes.All);
        WriteFigures(output);
        output.WriteLine();
        if (warnings.Count > 0)
        {
            WriteAll(output, "warning", warnings);
            output.WriteLine();
        }

        WriteExpression(output);
    }

    protected abstract void AddTo(JsonObject json);

    protected abstract void WriteFigures(TextWriter output);

    protected abstract void WriteExpression(TextWriter output);

    protected static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);

    protected static JsonNode? Number(double? number) => number is { } value && double.IsFinite(value) ? value : null;

    protected static string Show(double? number, string format = "G6") => number?.ToString(format, CultureInfo.InvariantCulture) ?? "-";

    protected static void WriteAll(TextWriter output, string kind, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            output.WriteLine($"{kind}: {line}");
        }
    }
}
