using System.IO.Compression;
using System.Text.Json;

namespace Compiled.Simulation.Tests;

[Collection(nameof(SharedFeed))]
public class PackageTests(PackageFeed feed)
{
    [Fact]
    public void The_core_package_holds_the_runtime_and_the_compiler_and_depends_on_nothing()
    {
        using ZipArchive package = feed.Open("Compiled.Simulation.Core");
        using var manifest = new StreamReader(package.GetEntry("Compiled.Simulation.Core.nuspec").Open());

        Assert.Equal(
            [
                "analyzers/dotnet/cs/Compiled.Simulation.Analyzers.dll",
                "analyzers/dotnet/cs/Compiled.Simulation.CodeFixes.dll",
                "analyzers/dotnet/cs/Compiled.Simulation.Compiler.dll",
                "analyzers/dotnet/cs/Compiled.Simulation.Generator.dll",
                "lib/net8.0/Compiled.Simulation.Core.dll",
                "tools/tables/Compiled.Simulation.Compiler.dll",
                "tools/tables/Compiled.Simulation.TableFiles.dll",
                "tools/tables/ExcelDataReader.dll",
                "tools/tables/Microsoft.CodeAnalysis.CSharp.dll",
                "tools/tables/Microsoft.CodeAnalysis.dll",
            ],
            package.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        Assert.DoesNotContain("<dependency ", manifest.ReadToEnd());
    }

    [Fact]
    public async Task One_package_and_one_class_make_a_simulator_on_both_frameworks()
    {
        string project = NewSingleServer("Simulator", "Compiled.Simulation", "net8.0;net10.0");
        await Dotnet.RunAsync(project, "build", "-warnaserror");

        string older = await RunAsync("net8.0");
        string newer = await RunAsync("net10.0");

        // The server is busy 5 time units per customer, and one comes every 10.
        JsonElement statistics = JsonSerializer.Deserialize<JsonElement>(newer).GetProperty("statistics");
        Assert.Equal(0.5, statistics.GetProperty("M").GetProperty("mean").GetDouble(), tolerance: 0.02);
        Assert.Equal(newer, older);

        Task<string> RunAsync(string framework) => Dotnet.RunAsync(
            project, $"bin/Debug/{framework}/Simulator.dll", "--set", "MeanGap=10", "--until", "100000", "--replications", "4", "--format", "json");
    }

    [Fact]
    public async Task The_core_package_alone_runs_a_model_from_code()
    {
        string project = NewSingleServer("Embedded", "Compiled.Simulation.Core", "net8.0");
        File.WriteAllText(Path.Combine(project, "Program.cs"), """System.Console.Write(new Samples.SingleServer().Run()["M"].Max);""");
        await Dotnet.RunAsync(project, "build", "-warnaserror");

        Assert.Equal("1", await Dotnet.RunAsync(project, "bin/Debug/net8.0/Embedded.dll"));
    }

    private string NewSingleServer(string name, string package, string frameworks)
    {
        string project = feed.NewProject(name, package, frameworks);
        File.Copy(Path.Combine(PackageFeed.Repository, "samples", "SingleServer", "SingleServer.cs"), Path.Combine(project, "SingleServer.cs"));
        return project;
    }
}
