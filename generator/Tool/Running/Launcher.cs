using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Running;

/// <summary>Runs a compiled program in this process.</summary>
internal static class Launcher
{
    /// <returns>The program's exit code.</returns>
    public static int Run(byte[] image, string[] args, TextWriter error)
    {
        // Not collectible: that would turn off tiered compilation, and with it profile-guided optimisation.
        Assembly program = new AssemblyLoadContext("Model").LoadFromStream(new MemoryStream(image));
        MethodInfo main = program.EntryPoint!;
        try
        {
            return main.Invoke(null, main.GetParameters().Length == 0 ? null : [args]) as int? ?? Environment.ExitCode;
        }
        catch (TargetInvocationException thrown) when (thrown.InnerException is { } fault)
        {
            error.WriteLine($"error: {(fault is SimulationException ? fault.Message : Describe(fault, program))}");
            return ExitCode.Failed;
        }
    }

    private static string Describe(Exception fault, Assembly program)
    {
        fault = fault is TypeInitializationException { InnerException: { } cause } ? cause : fault;
        StackFrame? frame = Array.Find(
            new StackTrace(fault, fNeedFileInfo: true).GetFrames(),
            frame => frame.GetMethod()?.Module.Assembly == program && frame.GetFileName()?.EndsWith(".g.cs", StringComparison.Ordinal) == false);
        string place = frame is null ? "" : $" at {frame.GetFileName()}:{frame.GetFileLineNumber()}";
        return $"The program failed{place} with {fault.GetType().Name}: {fault.Message}";
    }
}
