using System.Text;
using System.Text.Json;

namespace Compiled.Simulation.Tests;

public sealed class StudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("MeanGap=5,6.5", "5 6.5")]
    [InlineData("MeanGap=5..7", "5 6 7")]
    [InlineData("MeanGap=5.1..5.3:0.1,9", "5.1 5.2 5.3 9")]
    public void A_sweep_runs_each_value_as_set_would(string sweep, string values)
    {
        JsonElement[] scenarios = [.. Json($"--sweep {sweep} --replications 3").GetProperty("scenarios").EnumerateArray()];

        Assert.Equal(
            values.Split(' ').Select(value => Compact(Json($"--set MeanGap={value} --replications 3").GetProperty("statistics"))),
            scenarios.Select(scenario => Compact(scenario.GetProperty("statistics"))));
    }

    [Theory]
    [InlineData("Scenario,MeanGap\nBusy,4.5\nCalm,8\n", "utf-8")]
    [InlineData("Plans for May\r\n\r\nMeanGap;Name;Notes\r\n4,5;Busy;as now\r\n8;Calm;\r\n;;\r\n", "utf-16")]
    public void Scenarios_are_read_as_people_save_them(string text, string encoding)
    {
        File.WriteAllText(scratch.PathOf("plans.csv"), text, Encoding.GetEncoding(encoding));

        Assert.Equal(
            [("Busy", 4.5), ("Calm", 8)],
            Json($"--scenarios {scratch.PathOf("plans.csv")}").GetProperty("scenarios").EnumerateArray()
                .Select(scenario => (scenario.GetProperty("name").GetString(), scenario.GetProperty("parameters").GetProperty("MeanGap").GetDouble())));
    }

    [Fact]
    public void A_wrong_scenario_is_named_by_its_cell()
    {
        File.WriteAllText(scratch.PathOf("plans.csv"), "Scenario,MeanGap\nBusy,4\nCalm,slow\n");
        Invocation run = Invocation.Of($"--scenarios {scratch.PathOf("plans.csv")}", Infos.Shop);

        Assert.Equal(2, run.Code);
        Assert.Matches(@"plans\.csv.*B3.*slow", run.Error);
    }

    [Theory]
    [InlineData("--precision Q=20%", "statistics")]
    [InlineData("--warmup auto --until 5000", "statistics")]
    [InlineData("--batches auto --until 50000", "batches")]
    [InlineData("--correlogram TimeInSystem --lags 3", "correlograms")]
    [InlineData("--sweep MeanGap=5,6,7 --all-pairs --response Q", "comparisons")]
    [InlineData("--sweep MeanGap=5,9 --minimize Q", "best")]
    [InlineData("--over MeanGap=5..9:1 --maximize Served --constraint Q<1", "best")]
    [InlineData("--over MeanGap=5..20 --minimize Q+MeanGap/10 --search surface", "anova")]
    [InlineData("--over MeanGap=5..9 --design ccd --response Q", "coefficients")]
    public void Each_study_has_every_format_and_ignores_the_threads(string options, string key)
    {
        Assert.True(Json(options).TryGetProperty(key, out _));
        Assert.All(["json", "table", "csv"], format =>
        {
            Invocation one = Invocation.Of($"{options} --format {format} --threads 1", Infos.Shop);
            Assert.Equal((0, true), (one.Code, one.Output.Contains('Q')));
            Assert.Equal(one.Output, Invocation.Of($"{options} --format {format} --threads 3", Infos.Shop).Output);
        });
    }

    [Fact]
    public void The_confidence_widens_the_interval_by_Students_t()
    {
        double HalfWidth(string level) => Json($"--replications 5 --confidence {level}").GetProperty("statistics").GetProperty("Q").GetProperty("halfWidth").GetDouble();

        Assert.Equal(4.604095 / 2.776445, HalfWidth("99%") / HalfWidth("0.95"), tolerance: 1e-6);
    }

    [Theory]
    [InlineData("--sweep MeanGab=1,2", "Did you mean 'MeanGap'")]
    [InlineData("--sweep MeanGap=1.5..3", "needs a step")]
    [InlineData("--sweep MeanGap=5,5", "two scenarios")]
    [InlineData("--sweep MeanGap=1..1e9", "more than")]
    [InlineData("--precision Served", "NAME=2%")]
    [InlineData("--precision Serve=2%", "Did you mean 'Served'")]
    [InlineData("--minimize Q", "needs --over")]
    [InlineData("--minimize (Q --over MeanGap=5..6", "bracket")]
    [InlineData("--minimize Q --over MeanGap=6..5", "MeanGap")]
    [InlineData("--batches 20 --replications 5", "one long run")]
    [InlineData("--antithetic --replications 5", "even")]
    [InlineData("--confidence 1", "between 0 and 1")]
    [InlineData("--resume", "needs --out")]
    public void A_wrong_study_is_refused_with_the_cause(string options, string cause)
    {
        Invocation run = Invocation.Of(options, Infos.Shop);

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(cause, run.Error);
    }

    private static string Compact(JsonElement element) => JsonSerializer.Serialize(element);

    private static JsonElement Json(string options)
    {
        Invocation run = Invocation.Of(options + " --format json", Infos.Shop);
        Assert.True(run.Code == 0, run.Error);
        return run.Json;
    }
}
