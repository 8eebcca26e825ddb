using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.TableFiles.Build;

namespace Compiled.Simulation.Tests.Sheets;

public sealed class BuildStepTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Only_a_file_that_the_compiler_cannot_read_gets_a_stand_in()
    {
        string clean = folder.Write("clean.sim.csv", "\uFEFFé,b");
        string legacy = folder.Write("legacy.sim.csv", [0xE9, .. ",b"u8]);

        string[] additional = Run(clean, legacy, clean, folder.Write("~$open.sim.xlsx", "owner"));

        Assert.Equal(2, additional.Length);
        Assert.Equal(clean, additional[0]);
        Assert.Equal(new InputFile(legacy, "é,b"), InputFile.Of(additional[1], File.ReadAllText(additional[1])));
    }

    [Fact]
    public void Named_files_are_passed_on_if_they_exist_and_watched_either_way()
    {
        string data = folder.Write("gaps.txt", "1 2 3");
        string model = folder.Write("m.sim.csv", "Event,State Change,Destination\nInitialize,a = DISK{gaps.txt;0}; b = DISK{later.txt;0},");

        Assert.Equal([model, data], Run(model));
        Assert.Equal([data, folder.PathOf("later.txt")], File.ReadAllLines(folder.PathOf("named.txt")));
    }

    private string[] Run(params string[] tables)
    {
        File.WriteAllLines(folder.PathOf("tables.txt"), tables);
        BuildStep.Run(folder.PathOf(""));
        return File.ReadAllLines(folder.PathOf("additional.txt"));
    }
}
