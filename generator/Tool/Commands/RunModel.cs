using System.CommandLine;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Running;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled run</c>. With the program in the cache, nothing here may load the compiler.</summary>
internal static class RunModel
{
    public static Command Describe() =>
        new("run", "Simulates a model. 'compiled run FILE --help' lists the simulator's options and the model's parameters.") { ModelCommand.Files() };

    public static int Execute(string[] args, Terminal terminal, CacheFolder folder)
    {
        int count = 1 + args.Skip(1).TakeWhile(IsFile).Count();
        string[] files = GivenFiles.Resolve(args[..count]);
        string[] options = args[count..] is ["--", .. var rest] ? rest : args[count..];

        var cache = new ProgramCache(folder, files);
        BuiltProgram program = cache.Find() ?? Build(files, cache, folder);
        terminal.Error.Write(program.Warnings);
        return options.Length > 0 && program.IgnoresArguments
            ? throw new UsageException("This program's own Main does not read its arguments. Pass them on with 'return ProjectSimulator.Run(args);', or remove it.")
            : Launcher.Run(program.Image, options, terminal.Error);
    }

    // The simulator has the better advice for a setting that lacks its --set.
    private static bool IsFile(string word) => !word.StartsWith('-') && (!word.Contains('=') || File.Exists(word));

    private static BuiltProgram Build(string[] files, ProgramCache cache, CacheFolder folder)
    {
        using var profile = JitProfile.Start(folder, "run");
        var sources = ModelSources.Read(files);
        BuiltProgram program = ProgramBuilder.Build(sources);
        profile?.Keep();
        cache.Store(program, sources.Fingerprints);
        return program;
    }
}
