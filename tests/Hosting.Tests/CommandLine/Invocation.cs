using System.Text.Json;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tests;

/// <summary>What one call of the command line gave.</summary>
internal sealed record Invocation(int Code, string Output, string Error)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public static Invocation Of(string line, params ModelInfo[] models) => Of(line, models, new StringWriter(), terminal => terminal, default);

    public static Invocation Of(string line, ModelInfo[] models, StringWriter error, Func<Terminal, Terminal> adjust, CancellationToken token)
    {
        var output = new StringWriter { NewLine = "\n" };
        int code = SimulatorCommandLine.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), models, adjust(new Terminal(output, error)), token);
        return new Invocation(code, output.ToString(), error.ToString());
    }
}
