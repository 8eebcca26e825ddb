using System.Text.Json;

namespace Compiled.Simulation.Tests;

public class SettingTests
{
    [Theory]
    [InlineData("Rate=-2.5e-1", "Rate", "-0.25")]
    [InlineData("Rate=Infinity", "Rate", "null")]
    [InlineData("Rate=1 --set Rate=2", "Rate", "2")]
    [InlineData("Share=0.3", "Share", "0.3")]
    [InlineData("Price=0.10", "Price", "0.10")]
    [InlineData("Servers=1e2", "Servers", "100")]
    [InlineData("Big=18446744073709551615", "Big", "18446744073709551615")]
    [InlineData("Open=False", "Open", "false")]
    [InlineData("Label=a=b,c", "Label", "\"a=b,c\"")]
    [InlineData("Day=friday", "Day", "\"Friday\"")]
    [InlineData("Limit=null", "Limit", "null")]
    [InlineData("Limit=4", "Limit", "4")]
    [InlineData("Stock=", "Stock", "[]")]
    [InlineData("Stock[1]=9", "Stock", "[1,9,3]")]
    [InlineData("Stock=4,5 --set Stock[1]=6", "Stock", "[4,6]")]
    [InlineData("Stock[7]=6 --set Stock=4,5", "Stock", "[4,5]")]
    [InlineData("Positive=0 --set Positive=2", "Positive", "2")]
    public void A_parameter_takes_the_value_given(string setting, string name, string json)
    {
        using var culture = new ForeignCulture();

        var run = Invocation.Of($"--format json --set {setting}", Infos.Knobs);

        Assert.Equal("", run.Error);
        Assert.Equal(json, JsonSerializer.Serialize(run.Json.GetProperty("parameters").GetProperty(name)));
    }

    [Fact]
    public void Replications_never_share_an_array_that_was_set()
    {
        var run = Invocation.Of("--format csv --replications 3 --set Stock=4,5 --set Shared[0]=9", Infos.Knobs);

        Assert.Contains("First,result,4,0,4,4,4", run.Output);
        Assert.Equal([1, 2, 3], Knobs.SharedStock);
    }
}
