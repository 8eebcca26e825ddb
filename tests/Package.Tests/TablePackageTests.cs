using System.Text;
using System.Text.Json;
using Compiled.Simulation.Tests.Sheets;

namespace Compiled.Simulation.Tests;

[Collection(nameof(SharedFeed))]
public class TablePackageTests(PackageFeed feed)
{
    private const string Framework = "net10.0";

    [Fact]
    public async Task Tables_as_people_save_them_are_compiled_and_followed_through_edits()
    {
        string project = feed.NewProject("Tables", "Compiled.Simulation", "net8.0;" + Framework);
        string folder = Directory.CreateDirectory(Path.Combine(project, "Kim's 100%; $HOME")).FullName;
        string book = Path.Combine(folder, "book.sim.XLSX");
        string data = Path.Combine(folder, "steps.txt");
        File.WriteAllBytes(book, Workbook("Count += 2"));
        File.WriteAllText(Path.Combine(folder, "~$book.sim.XLSX"), "Kim has it open");
        File.WriteAllText(Path.Combine(folder, "legacy.sim.csv"), Table("Größe", "Größe += DISK{steps.txt;0}"), Encoding.Latin1);
        File.WriteAllText(data, "5", Encoding.Unicode);
        File.WriteAllText(Path.Combine(project, "plain.sim.csv"), Table("Count", "Count++"));

        await Dotnet.RunAsync(project, "build", "-warnaserror");
        Assert.Equal((2, 5, 1), (await MeanAsync("Book", "Count"), await MeanAsync("Legacy", "Größe"), await MeanAsync("Plain", "Count")));
        Assert.DoesNotContain(Directory.GetFiles(Path.Combine(project, "bin"), "*", SearchOption.AllDirectories), file => file.Contains("Excel") || file.Contains("TableFiles"));

        string state = Path.Combine(project, "obj", "Debug", Framework, "tables", "state.txt");
        DateTime converted = File.GetLastWriteTimeUtc(state);
        await RebuildAsync();
        Assert.Equal(converted, File.GetLastWriteTimeUtc(state));

        File.WriteAllText(data, "7");
        await RebuildAsync();
        Assert.Equal(7, await MeanAsync("Legacy", "Größe"));

        // A copy from a backup is older than the last build.
        File.WriteAllBytes(book, Workbook("Count += 3"));
        File.SetLastWriteTimeUtc(book, converted.AddDays(-1));
        await RebuildAsync();
        Assert.Equal(3, await MeanAsync("Book", "Count"));

        Assert.Contains("Plain", await RunAsync("--help"));
        File.Delete(Path.Combine(project, "plain.sim.csv"));
        await RebuildAsync();
        Assert.DoesNotContain("Plain", await RunAsync("--help"));

        Task RebuildAsync() => Dotnet.RunAsync(project, "build", "--no-restore", "-f", Framework, "-warnaserror");

        Task<string> RunAsync(params string[] arguments) => Dotnet.RunAsync(project, [$"bin/Debug/{Framework}/Tables.dll", .. arguments]);

        async Task<double> MeanAsync(string model, string statistic) => MeanOf(await RunAsync("--model", model, "--format", "json"), statistic);
    }

    [Fact]
    public async Task A_single_file_takes_the_tables_beside_it_and_notices_an_edit()
    {
        string folder = feed.NewFolder("SingleFileTable");
        File.WriteAllText(Path.Combine(folder, "run.cs"), $"#:package Compiled.Simulation@{feed.Version}\n#:property PublishAot=false\n");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(folder, "below")).FullName, "broken.sim.csv"), "\"");

        foreach (int step in (int[])[2, 3])
        {
            File.WriteAllText(Path.Combine(folder, "beside.sim.csv"), Table("Count", $"Count += {step}"));
            Assert.Equal(step, MeanOf(await Dotnet.RunAsync(folder, "run", "run.cs", "--", "--format", "json"), "Count"));
        }
    }

    private static string Table(string counter, string change) => $"Event,State Change,Delay,Destination\nInitialize,{counter} = 0,1,Tick\nTick,{change},,";

    private static byte[] Workbook(string change)
    {
        IEnumerable<string> rows = Table("Count", change).Split('\n')
            .Select((row, index) => Xlsx.Row(index + 1, [.. row.Split(',').Select((text, column) => Xlsx.Text($"{(char)('A' + column)}{index + 1}", text))]));
        return new Xlsx().Sheet("Events", string.Concat(rows)).ToBytes();
    }

    private static double MeanOf(string json, string statistic) =>
        JsonSerializer.Deserialize<JsonElement>(json).GetProperty("statistics").GetProperty(statistic).GetProperty("mean").GetDouble();
}
