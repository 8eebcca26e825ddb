using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>The expressions that put an event into its storage and take it out again.</summary>
internal sealed class StorageCalls(Plan plan, Names names)
{
    public string RecordType(EventPlan e) => e.HasArguments ? names.Record(e.Name) : $"{Names.Runtime}NoArguments";

    public string NewRecord(EventPlan e, string? arguments) => !e.HasArguments ? "default" : $"new {names.Record(e.Name)}({(string.IsNullOrEmpty(arguments) ? DefaultsOf(e) : arguments)})";

    /// <param name="owner">The model and a dot, where that is not <c>this</c>.</param>
    public string Schedule(string @event, string delay, string priority, string site, string? arguments, string owner = "")
    {
        EventPlan e = plan[@event];
        string record = NewRecord(e, arguments);
        return e switch
        {
            { Storage: Storage.Inherited } => $"{owner}{Names.InheritedSchedule(e.Name)}({delay}, {Unnamed(priority)}, {Unnamed(site)}{(string.IsNullOrEmpty(arguments) ? "" : ", " + arguments)})",
            { Storage: Storage.Cancellable } => $"{owner}{names.Records(e.Name)}.Schedule(ref {owner}{names.Engine}, {delay}, {priority}, {site}, {record})",
            { Storage: Storage.List, HasArguments: false } => $"{owner}{names.Scheduler}.Schedule(kind: {names.Kind(e.Kind)}, {delay}, {priority}, {site})",
            _ => $"{owner}{names.Schedule(e.Name)}({delay}, {priority}, {site}{(e.HasArguments ? ", " + record : "")})",
        };
    }

    /// <param name="arguments">Null to match any.</param>
    public string Cancel(string @event, EdgeAction action, string? arguments, string owner = "")
    {
        EventPlan e = plan[@event];
        string allAndArguments = Literals.Of(action == EdgeAction.CancelAll) + (string.IsNullOrEmpty(arguments) ? "" : ", " + arguments);
        return e.Storage == Storage.Inherited ? $"{owner}{Names.InheritedCancel(e.Name, !string.IsNullOrEmpty(arguments))}({allAndArguments})"
            : e.Storage != Storage.Cancellable
            ? "throw new global::System.InvalidOperationException(\"The model was compiled without a call of this method.\")"
            : e.Activity is not null ? $"{owner}{names.Cancel(e.Name, !string.IsNullOrEmpty(arguments))}({allAndArguments})"
            : $"{owner}{names.Records(e.Name)}.{action}(ref {owner}{names.Engine}{(arguments is null ? "" : ", " + NewRecord(e, arguments))})";
    }

    /// <summary>Null if the model has no candidate list.</summary>
    public string? List(string activity, string arguments, string owner) => plan.Graph.Scan == ScanRule.CandidateList ? $"{owner}{names.List(activity)}({arguments})" : null;

    /// <summary>The handle argument, with its comma, that keeps a record while its event is in the list.</summary>
    public string Keep(EventPlan e, string record) => e.HasArguments ? $", {names.Records(e.Name)}.Add({record})" : "";

    private static string Unnamed(string argument) => argument[(argument.IndexOf(": ", StringComparison.Ordinal) + 1)..].TrimStart();

    // A struct's "new()" would zero the fields, not call the constructor that knows the defaults.
    private static string DefaultsOf(EventPlan e) => e.Routine.Signature.Parameters[0].Default ?? "[]";
}
