using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Commands;
using Compiled.Simulation.Tool.Running;

// The console and the current folder belong to the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Compiled.Simulation.Tests.Support;

/// <summary>Calls the tool in this process, from an empty folder and with an empty cache.</summary>
public abstract class ToolTest : IDisposable
{
    private readonly string previous = Environment.CurrentDirectory;
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("compiled-tool-");

    protected ToolTest()
    {
        Environment.CurrentDirectory = root.FullName;
        CachePath = Path.GetFullPath("cache");
    }

    protected string CachePath { get; set; }

    public void Dispose()
    {
        Environment.CurrentDirectory = previous;
        root.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <returns>The full path.</returns>
    protected static string Write(string name, string text)
    {
        string path = Path.GetFullPath(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    private protected Outcome Compiled(params string[] args)
    {
        (TextWriter realOutput, TextWriter realError) = (Console.Out, Console.Error);
        using StringWriter output = new(), error = new();
        Console.SetOut(output);
        Console.SetError(error);
        try
        {
            int code = CommandLine.Run(args, new Terminal(output, error), new CacheFolder(CachePath));
            return new Outcome(code, output.ToString().ReplaceLineEndings("\n"), error.ToString().ReplaceLineEndings("\n"));
        }
        finally
        {
            Console.SetOut(realOutput);
            Console.SetError(realError);
        }
    }
}
