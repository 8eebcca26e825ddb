using System.Text.Json;

namespace Compiled.Simulation.Tests;

public class FormatTests
{
    private static readonly CompilerServices.ModelInfo Scripted = Infos.Script with
    {
        Create = () => new Script().At(1, m => { m.X = -2; m.Count = 1_234_567; }).At(2, m => m.Seen.Add(0.5)),
    };

    [Fact]
    public void Json_holds_the_settings_and_round_trips_every_figure()
    {
        RunResult expected = Shop.Replicate(m => m.MeanGap = 6, new RunOptions { Seed = -3, Replications = 2, Until = 50, Warmup = 5 });

        JsonElement json = Invocation.Of("--format json --seed -3 --replications 2 --until 50 --warmup=5 --set MeanGap=6", Infos.Shop).Json;

        Assert.StartsWith(
            $$"""{"format":1,"model":"Shop","seed":-3,"replications":2,"until":50,"warmup":5,"parameters":{"MeanGap":6},"events":{{expected.Events}},"statistics":{"Q":{"kind":"timeAverage",""",
            JsonSerializer.Serialize(json));
        JsonElement q = json.GetProperty("statistics").GetProperty("Q");
        Assert.Equal(
            [expected["Q"].Mean, expected["Q"].HalfWidth, expected["Q"].Min, expected["Q"].Max, expected["Q"].Final],
            new[] { "mean", "halfWidth", "min", "max", "final" }.Select(name => q.GetProperty(name).GetDouble()));
        Assert.Equal(expected["Q"].Values, q.GetProperty("values").Deserialize<double[]>());
    }

    [Fact]
    public void Json_writes_null_for_what_is_undefined()
    {
        JsonElement json = Invocation.Of("--format json", Infos.Script).Json;

        Assert.Equal(JsonValueKind.Null, json.GetProperty("until").ValueKind);
        Assert.Equal(
            """{"kind":"tally","mean":null,"halfWidth":null,"min":null,"max":null,"final":null,"count":0,"sd":null,"values":[null]}""",
            JsonSerializer.Serialize(json.GetProperty("statistics").GetProperty("Seen")));
    }

    [Fact]
    public void Csv_has_a_row_per_statistic()
    {
        using var culture = new ForeignCulture();

        string[] rows = Invocation.Of("--format csv --until 4", Scripted).Output.Split('\n');

        Assert.Equal(["name,kind,mean,halfWidth,min,max,final,count,sd", "X,timeAverage,-1.5,,-2,0,-2,,"], rows[..2]);
        Assert.Contains("Seen,tally,0.5,,0.5,0.5,,1,", rows);
    }

    [Fact]
    public void The_table_is_aligned_and_keeps_counts_exact()
    {
        using var culture = new ForeignCulture();

        string table = Invocation.Of("--until 3", Scripted).Output;

        Assert.StartsWith(
            """
            Script: 1 replication, until 3, seed 1, 2 events

            Statistic    Kind              Mean  Min  Max  Final  Count  SD
            X            time average  -1.33333   -2    0     -2
            Mode.Idle    time average         1    1    1      1
            Mode.Busy    time average         0    0    0      0
            Mode.Down    time average         0    0    0      0
            Count        counter        1234567
            Seen         tally              0.5  0.5  0.5             1   -
            """,
            table);
    }
}
