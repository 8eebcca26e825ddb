using System.Globalization;
using System.Text.Json;
using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class FitTests : ToolTest
{
    [Fact]
    public void The_table_ends_with_the_best_fit_and_json_agrees()
    {
        WriteValues(random => -5 * Math.Log(random.NextDouble()));
        string table = Compiled("fit", "data.txt").Clean();
        JsonElement json = Json("fit", "data.txt");
        JsonElement best = json.GetProperty("fits")[0];

        Assert.Equal((1, 1000, "Exponential"), (json.GetProperty("format").GetInt32(), json.GetProperty("count").GetInt32(), best.GetProperty("family").GetString()));
        Assert.EndsWith($"Best fit: {best.GetProperty("expression")}\n", table);
        Assert.Contains("Optimistic", table);
        Assert.True(best.GetProperty("andersonDarling").GetProperty("optimistic").GetBoolean());
        Assert.Equal(JsonValueKind.Null, json.GetProperty("empirical").ValueKind);
    }

    [Fact]
    public void A_poor_fit_offers_the_empirical_distribution()
    {
        WriteValues(random => 1 + random.NextDouble() + (10 * random.Next(2)));

        Assert.Matches(@"(?s)warning: Even the best fit is poor.*Empirical: Continuous\(\[0, .*In a table: CONT\(0, ", Compiled("fit", "data.txt").Clean());
    }

    [Fact]
    public void Expressions_compile_in_an_edge_a_flow_and_a_cell()
    {
        Func<Random, double>[] sources =
        [
            random => 50 - (3 * Math.Log(random.NextDouble() * random.NextDouble())),
            random => -5 - Math.Log(random.NextDouble() * random.NextDouble()),
            random => 1e-9 * random.NextDouble(),
            random => 1e20 * random.NextDouble(),
            random => random.Next(1, 4) * random.Next(1, 4),
        ];
        List<string> draws = [];
        foreach (Func<Random, double> source in sources)
        {
            WriteValues(source);
            JsonElement json = Json("fit", "data.txt");
            draws.AddRange(json.GetProperty("fits").EnumerateArray().Select(fit => fit.GetProperty("expression").GetString()));
        }

        draws.Add(Json("fit", "data.txt").GetProperty("empirical").GetProperty("expression").GetString());
        WriteValues(Enumerable.Range(0, 300).Select(i => i * i / 300.0));
        Write("pasted.sim.csv", "Event,State Change,Condition,Delay,Destination\nInitialize,N = 0,,,Tick\nTick,N++,,1,Tick\n" + string.Concat(draws.Select(draw => $",,N < 0,\"{draw}\",Tick\n")));
        Write("pasted.cs", $$"""
            {{Models.Using}}
            [Model(Until = 1)]
            partial class Shop
            {
                readonly Timetable rates = {{Json("fit", "data.txt", "--arrivals").GetProperty("expression")}};

                [Start]
                {{string.Concat(draws.Select(draw => $"[Schedule(nameof(Tick), After = \"{draw}\")]"))}}
                void Begin() { }

                [Event] void Tick() { }

                [Source(Rate = nameof(rates))]
                async Flow Customer() { {{string.Concat(draws.Select(draw => $"await Delay({draw});"))}} }
            }
            """);

        Assert.Contains(draws, draw => draw.Contains(" * Beta("));
        Assert.All([Compiled("check", "pasted.sim.csv"), Compiled("check", "pasted.cs")], outcome => Assert.True(outcome.Code == 0, outcome.Output + outcome.Error));
    }

    [Fact]
    public void A_process_is_printed_for_classes_and_tables()
    {
        double walk = 0;
        WriteValues(random => 2 + (walk = (walk + 0.9 + (0.2 * random.NextDouble())) % 1));

        Assert.Matches(@"In a class: new Tes\(Distribution\.\w+\(.*alternates: false\)\nIn a table: TES\(.*, 1\)\n$", Compiled("fit", "data.txt", "--tes").Clean());
    }

    [Theory]
    [InlineData("Time\n2024-03-13 08:10\n2024-03-13 08:50\n2024-03-13 20:00", "--step 12h --unit h", "every: 12, [0.1667, 0.08333]", "2024-03-13 00:00")]
    [InlineData("13/03/2024 08:10\n13/03/2024 08:50\n13/03/2024 09:00", "--cycle none", "every: 60, [0.03333, 0.01667]", "2024-03-13 08:00")]
    [InlineData("3/13/24 8:10 AM\n3/13/24 8:50 AM\n3/13/24 9:00 AM", "--cycle none", "every: 60, [0.03333, 0.01667]", "2024-03-13 08:00")]
    [InlineData("01/02/2024 08:10\n01/02/2024 08:50", "--cycle none --dates dmy", "every: 60, [0.03333]", "2024-02-01 08:00")]
    [InlineData("\"March 13, 2024 8:10 pm\"\n13-Mar-24 20:50\n20240313T205500", "--cycle none", "every: 60, [0.05]", "2024-03-13 20:00")]
    [InlineData("2024-03-13T08:10:00+01:00\n2024-03-13T08:50:00+01:00", "--cycle none", "every: 60, [0.03333]", "2024-03-13 08:00")]
    [InlineData("Date;Time\n13.03.2024;08:10\n;08:50\n14.03.2024;09:00", "--step day --cycle week --unit d", "every: 1, [0, 0, 2, 1, 0, 0, 0]", "2024-03-11 00:00")]
    [InlineData("8:10\n8:50\n9:00", "", "every: 60, [0.03333, 0.01667]", "08:00:00")]
    [InlineData("1710317400\n1710319800", "--cycle none", "every: 60, [0.03333]", "2024-03-13 08:00")]
    [InlineData("45364.34\n45364.36", "--cycle none --dates serial", "every: 60, [0.03333]", "2024-03-13 08:00")]
    [InlineData("1\n2.5\n14", "--step 10", "every: 10, [0.2, 0.1]", "0")]
    public void Timestamps_become_a_timetable(string text, string options, string arguments, string start)
    {
        JsonElement json = Json(["fit", Write("log.csv", text), "--arrivals", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(($"new Timetable({arguments})", start), (json.GetProperty("expression").GetString(), json.GetProperty("start").GetString()));
    }

    [Theory]
    [InlineData("--colum x", "Did you mean '--column'?")]
    [InlineData("--column Wiat", "Did you mean 'Wait'?")]
    [InlineData("--format xml", "not one of table, json")]
    [InlineData("--step 5", "go with --arrivals")]
    [InlineData("--arrivals --tes", "either")]
    [InlineData("--arrivals --step soon", "no length of time")]
    [InlineData("--arrivals --step 7 --cycle 30", "not a multiple")]
    [InlineData("--unit furlong", "not one of")]
    [InlineData("--sheet One", "workbook")]
    public void A_wrong_option_exits_with_2(string options, string advice) =>
        Assert.Contains(advice, Compiled(["fit", Write("data.csv", "Wait\n1\n3\n7\n"), .. options.Split(' ')]).Failure(2));

    private static void WriteValues(Func<Random, double> draw)
    {
        var random = new Random(1);
        WriteValues(Enumerable.Range(0, 1000).Select(_ => draw(random)));
    }

    private static void WriteValues(IEnumerable<double> values) => Write("data.txt", string.Join('\n', values.Select(value => value.ToString(CultureInfo.InvariantCulture))));

    private JsonElement Json(params string[] args) => JsonSerializer.Deserialize<JsonElement>(Compiled([.. args, "--format", "json"]).Clean());
}
