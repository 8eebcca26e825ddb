using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Compiled.Simulation.Tests;

/// <summary>The ways to run a model without writing a project file.</summary>
[Collection(nameof(SharedFeed))]
public class ToolPackageTests(PackageFeed feed)
{
    // A job comes every 10 time units and takes 5, so the templates' machine is busy half the time.
    private static readonly string[] HalfLoad = ["--set", "MeanGap=10", "--until", "400000", "--format", "json"];

    [Fact]
    public async Task The_installed_tool_runs_a_table_and_runs_it_again_without_the_compiler()
    {
        string folder = feed.NewFolder("Tool");
        string tools = Path.Combine(folder, "tools");
        File.Copy(Template("Table", "single-server.sim.csv"), Path.Combine(folder, "shop.csv"));
        await Dotnet.RunAsync(folder, "tool", "install", "Compiled.Simulation.Tool", "--tool-path", tools, "--source", feed.Folder, "--version", feed.Version);
        await CompiledAsync("convert", "shop.csv", "--to", "xlsx");

        string first = await CompiledAsync(["run", "shop.xlsx", .. HalfLoad]);
        string[] roslyn = Directory.GetFiles(tools, "Microsoft.CodeAnalysis*.dll", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 });
        Array.ForEach(roslyn, assembly => File.WriteAllText(assembly, ""));

        AssertHalfBusy(first);
        Assert.NotEmpty(roslyn);
        Assert.Equal(first, await CompiledAsync(["run", "shop.xlsx", .. HalfLoad]));

        Task<string> CompiledAsync(params string[] arguments) => Dotnet.RunAsync(new ProcessStartInfo(Path.Combine(tools, "compiled"), arguments)
        {
            WorkingDirectory = folder,
            Environment =
            {
                ["COMPILED_CACHE"] = Path.Combine(folder, "cache"),
                ["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")),
            },
        });
    }

    [Theory]
    [InlineData("compiled-model")]
    [InlineData("compiled-table")]
    public async Task A_template_makes_a_project_that_runs_at_once(string template)
    {
        string folder = feed.NewFolder(template);
        string[] hive = ["--debug:custom-hive", Path.Combine(folder, "hive")];
        await Dotnet.RunAsync(folder, ["new", "install", Path.Combine(feed.Folder, $"Compiled.Simulation.Templates.{feed.Version}.nupkg"), .. hive]);
        await Dotnet.RunAsync(folder, ["new", template, "-o", "Shop", "--no-update-check", .. hive]);

        Assert.Contains($"Version=\"{feed.Version}\"", File.ReadAllText(Path.Combine(folder, "Shop", "Shop.csproj")));
        AssertHalfBusy(await Dotnet.RunAsync(folder, ["run", "--project", "Shop", "-p:TreatWarningsAsErrors=true", "--", .. HalfLoad]));
    }

    [Theory]
    [InlineData("Generated", "")]
    [InlineData("TopLevel", "return Compiled.Simulation.ProjectSimulator.Run(args);")]
    public async Task A_single_file_program_runs_with_or_without_statements_of_its_own(string name, string statements)
    {
        string folder = feed.NewFolder(name);
        string model = File.ReadAllText(Template("Model", "SingleServer.cs")).Replace("using Compiled.Simulation;", $"using Compiled.Simulation;\n{statements}");
        File.WriteAllText(Path.Combine(folder, "model.cs"), $"#:package Compiled.Simulation@{feed.Version}\n#:property TreatWarningsAsErrors=true\n{model}");

        AssertHalfBusy(await Dotnet.RunAsync(folder, ["run", "model.cs", "--artifacts-path", Path.Combine(folder, "artifacts"), "--", .. HalfLoad]));
    }

    private static string Template(string folder, string file) => Path.Combine(PackageFeed.Repository, "templates", folder, file);

    private static void AssertHalfBusy(string json) =>
        Assert.Equal(0.5, JsonSerializer.Deserialize<JsonElement>(json).GetProperty("statistics").GetProperty("Busy").GetProperty("mean").GetDouble(), tolerance: 0.02);
}
