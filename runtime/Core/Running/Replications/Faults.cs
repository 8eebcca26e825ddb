using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>Turns an exception from a model into one that says where in the user's source it came from.</summary>
internal static class Faults
{
    public static SimulationException InSetUp(string model, long seed, int replication, Exception cause) =>
        new(model, "set-up", InnermostUserFrame(cause) is { } frame ? PlaceOf(frame) : null, 0, seed, replication + 1, cause);

    public static SimulationException InRun(IModel model, long seed, int replication, Exception cause)
    {
        ModelInfo info = model.Info;
        (string routine, string? place) = model.Engine.Site == SiteTable.Unknown ? ("an unknown routine", null) : model.Engine.Locate(info, model.Engine.Site);
        if (model.Engine.Hub?.RunningFlow is { } flow)
        {
            routine = flow;
        }

        if (cause is SiteException { Site: not SiteTable.Unknown and int site })
        {
            place = model.Engine.Locate(info, site).Place;
        }
        else if (InnermostUserFrame(cause) is { } frame && !IsCellOf(place, frame))
        {
            place = PlaceOf(frame);
        }

        return new SimulationException(info.Name, routine, string.IsNullOrEmpty(place) ? null : place, model.Engine.Now, seed, replication + 1, cause);
    }

    private static string PlaceOf(StackFrame frame) => $"{frame.GetFileName()}:{frame.GetFileLineNumber()}";

    // A site in a table names the cell, which says more than a line of the same file.
    private static bool IsCellOf(string? place, StackFrame frame) =>
        Path.GetFileName(frame.GetFileName()) is { } file
        && !file.EndsWith(".cs", StringComparison.OrdinalIgnoreCase)
        && place?.Contains(file, StringComparison.Ordinal) == true;

    private static StackFrame? InnermostUserFrame(Exception cause) =>
        Array.Find(new StackTrace(cause, fNeedFileInfo: true).GetFrames(), IsUserCode);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A frame without metadata is passed over, and the site is named instead.")]
    private static bool IsUserCode(StackFrame frame) =>
        frame.GetFileLineNumber() > 0
        && frame.GetFileName() is { } file
        && !file.EndsWith(".g.cs", StringComparison.Ordinal)
        && frame.GetMethod() is { } method
        && !IsRuntime(method.Module.Assembly)
        && !IsGeneratedLoop(method.Name);

    private static bool IsRuntime(Assembly assembly) => assembly.GetName().Name is "Compiled.Simulation.Core" or "Compiled.Simulation";

    private static bool IsGeneratedLoop(string method) =>
        method.StartsWith("__", StringComparison.Ordinal) && !method.StartsWith("__Body", StringComparison.Ordinal);
}
