using System.CommandLine;
using System.CommandLine.Help;
using System.Reflection;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Running;

namespace Compiled.Simulation.Tool.Commands;

/// <summary>Finds the command that the arguments ask for, and turns what goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal, CacheFolder cache)
    {
        try
        {
            // What follows the files of "run" is the simulator's to parse.
            return args is ["run", [not '-', ..], ..] ? RunModel.Execute(args[1..], terminal, cache) : Dispatch(args, terminal, cache);
        }
        catch (BuildException failed)
        {
            terminal.Error.Write(failed.Message);
            return ExitCode.Failed;
        }
        catch (Exception fault) when (fault is UsageException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"error: {fault.Message}");
            return ExitCode.WrongUsage;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal, CacheFolder cache)
    {
        if (args is ["--version"])
        {
            terminal.Output.WriteLine(typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion);
            return ExitCode.Done;
        }

        var root = new Command("compiled", "Runs, checks, draws and converts a simulation model: a table or a .cs file.")
        {
            new HelpOption(),
            new Option<bool>("--version") { Description = "Show the version." },
            RunModel.Describe(),
            new ExportCommand(terminal),
            new CheckCommand(terminal),
            new EmitCommand(terminal),
            new GraphCommand(terminal),
            new ConvertCommand(terminal),
            new CycleTimeCommand(terminal),
            new FitCommand(terminal),
        };
        string[] words = args switch { [] => ["--help"], ["help", .. var topic] => [.. topic, "--help"], _ => args };
        ParseResult parsed = root.Parse(words, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        bool wantsHelp = parsed.Action is HelpAction;
        if (!wantsHelp)
        {
            Usage.Check(root, parsed, words);
        }

        using JitProfile? profile = wantsHelp ? null : JitProfile.Start(cache, parsed.CommandResult.Command.Name);
        int code = parsed.Invoke(new InvocationConfiguration
        {
            Output = args is [] ? terminal.Error : terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
        if (code == ExitCode.Done)
        {
            profile?.Keep();
        }

        return args is [] ? ExitCode.WrongUsage : code;
    }
}
