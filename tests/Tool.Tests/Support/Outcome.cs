using System.Text.Json;

namespace Compiled.Simulation.Tests.Support;

/// <summary>What a command printed and returned.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    /// <summary>The output of a command that must have worked without a word.</summary>
    public string Clean()
    {
        Assert.True(Code == 0 && Error.Length == 0, $"Exit code {Code}:\n{Error}{Output}");
        return Output;
    }

    /// <summary>The message of a command that must have failed with this code and printed no result.</summary>
    public string Failure(int code)
    {
        Assert.True(Code == code && Output.Length == 0, $"Exit code {Code}:\n{Error}{Output}");
        Assert.DoesNotContain("   at ", Error);
        return Error;
    }

    public double Mean(string statistic) =>
        JsonSerializer.Deserialize<JsonElement>(Clean()).GetProperty("statistics").GetProperty(statistic).GetProperty("mean").GetDouble();
}
