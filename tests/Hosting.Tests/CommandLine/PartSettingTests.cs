using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests;

public class PartSettingTests
{
    private static readonly ModelInfo Plant = ((IModel)new Plant()).Info;

    [Theory]
    [InlineData("main.Value=3", "3 1 1 1 1")]
    [InlineData("panels[1].dials[0].Value=3", "7 1 1 3 1")]
    [InlineData("panels[*].dials[1].Value=3", "7 1 3 1 3")]
    [InlineData("panels[*].dials[*].Value=3 --set panels[0].dials[1].Value=4", "7 3 4 3 3")]
    [InlineData("panels[0].dials[1].Value=4 --set panels[*].dials[*].Value=3", "7 3 3 3 3")]
    [InlineData("panels[0].dials[2].Value=4 --set panels[0].Dials=3", "7 1 1 4 1 1")]
    public void A_path_reaches_the_parts_that_it_names(string setting, string shown)
    {
        var run = Invocation.Of($"--format json --replications 2 --set {setting}", Plant);

        Assert.Equal(shown, string.Join(' ', run.Json.GetProperty("statistics").EnumerateObject().Select(statistic => statistic.Value.GetProperty("mean").GetInt32())));
        Assert.True(run.Json.GetProperty("parameters").TryGetProperty(setting.Split('=')[0], out _));
    }

    [Theory]
    [InlineData("panels[2].Dials=1", "has no part panels[2]")]
    [InlineData("panels.Dials=1", "panels[*] for all")]
    [InlineData("main[0].Value=1", "main is not an array")]
    [InlineData("panel[0].Dials=1", "Did you mean 'panels'")]
    [InlineData("main.Valeu=1", "Did you mean 'Value'")]
    [InlineData("Dials=1", "Did you mean 'panels[*].Dials'")]
    public void A_wrong_path_is_a_wrong_command_line(string setting, string message)
    {
        var run = Invocation.Of($"--set {setting}", Plant);

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Help_lists_the_parameters_of_the_parts() => Assert.Matches(@"panels\[\*\]\.dials\[\*\]\.Value +What it shows", Invocation.Of("--help", Plant).Output);
}
