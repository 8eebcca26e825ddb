using System.Runtime.InteropServices;
using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation;

/// <summary>The command line of a simulator. The generated <c>Main</c> leads here, and so does <c>ProjectSimulator.Run(args)</c> in your own.</summary>
public static class SimulatorCommandLine
{
    // Some tools signal both the process and its group, which must count as one Ctrl+C.
    private const int RepeatMilliseconds = 500;

    /// <summary>Runs a model as the arguments say. Results go to standard output, messages to standard error.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="models">The models to choose from.</param>
    /// <returns>The exit code: 0 done, 1 the model failed, 2 the command line is wrong, 130 interrupted.</returns>
    public static int Run(string[] args, params ModelInfo[] models)
    {
        ArgumentNullException.ThrowIfNull(args);
        ArgumentNullException.ThrowIfNull(models);

        // Not disposed: a signal may still be on its way when this method returns.
        var interrupt = new CancellationTokenSource();
        long interruptedAt = 0;
        using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A later Ctrl+C ends the process, which is the way out of a routine that never returns.
            Interlocked.CompareExchange(ref interruptedAt, Environment.TickCount64, 0);
            signal.Cancel = Environment.TickCount64 - interruptedAt < RepeatMilliseconds;
            interrupt.Cancel();
        });

        return Run(args, models, new Terminal(Console.Out, Console.Error) { ShowsProgress = !Console.IsErrorRedirected }, interrupt.Token);
    }

    internal static int Run(string[] args, IReadOnlyList<ModelInfo> models, Terminal terminal, CancellationToken cancellationToken)
    {
        try
        {
            var arguments = new Arguments(args);
            if (arguments.WantsHelp)
            {
                Help.Write(terminal.Output, arguments, models);
                return ExitCode.Done;
            }

            return new RunCommand(arguments, ModelChoice.Pick(models, arguments.Model)).Execute(terminal, cancellationToken);
        }
        catch (Exception exception) when (ExitCode.For(exception) is { } code)
        {
            terminal.Error.WriteLine($"error: {(exception.InnerException as UsageException ?? exception).Message}" + (exception.Data["Scenario"] is string scenario ? $"{Environment.NewLine}  in the scenario {scenario}" : ""));
            return code;
        }
    }
}
