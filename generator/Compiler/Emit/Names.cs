using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>The names in generated code. Each is the prefix, a role and a user's name, so no two can meet.</summary>
internal sealed class Names(string prefix, EquatableArray<string> namedStreams = default, bool inPart = false)
{
    public const string Api = "global::Compiled.Simulation";
    public const string Runtime = "__rt::";
    public const string Inline = "[__jit::MethodImpl(__jit::MethodImplOptions.AggressiveInlining)]";
    public const string NoInline = "[__jit::MethodImpl(__jit::MethodImplOptions.NoInlining)]";
    public const string Hidden = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    // Other classes and assemblies use these, so they do not follow the prefix.
    public const string AddLayers = "__AddLayers";
    public const string ModuleInfo = "__ModuleInfo";

    /// <summary>A name before "::" can only mean an alias, so nothing of the user's can hide these.</summary>
    public static readonly string[] Aliases = ["using __jit = global::System.Runtime.CompilerServices;", "using __rt = global::Compiled.Simulation.CompilerServices;"];

    private readonly Dictionary<string, int> streamNumbers = namedStreams.Select((name, i) => (name, i)).ToDictionary(pair => pair.name, pair => pair.i);

    public string Engine => inPart ? Hub + ".Engine" : prefix + "engine";

    /// <summary>What takes an event that has no slot or index of its own.</summary>
    public string Scheduler => inPart ? Hub : Engine;

    public string Streams => (inPart ? Part : Engine) + ".Streams";

    public string Hub => prefix + "hub";

    public string Part => prefix + "part";

    public string Layer => prefix + "layer";

    public string FirstKind => prefix + "kinds";

    public string FirstSite => prefix + "sites";

    public string EnteredAt => prefix + "enteredAt";

    public string Now => Engine + ".Now";

    public string Info => prefix + "Info";

    public string RegisterType => prefix + "Registers";

    public string Registers => prefix + "registers";

    public string RegisterParameter => $"ref {RegisterType} {Registers}";

    public string WriteRegisters => $"{prefix}Write(ref {Registers});";

    public string ReadRegisters => $"{prefix}Read(ref {Registers});";

    public static string InheritedSchedule(string @event) => $"__ScheduleInherited_{@event}";

    public static string InheritedCancel(string @event, bool byArguments) => $"__CancelInherited{(byArguments ? "With" : "")}_{@event}";

    public static string VirtualEdges(string routine) => $"__EdgesOf_{routine}";

    /// <summary>An event's number in the run's event list.</summary>
    public string Kind(int kind) => inPart ? $"{FirstKind} + {Literals.Of(kind)}" : Literals.Of(kind);

    public string Site(int site) => inPart ? $"{FirstSite} + {Literals.Of(site)}" : Literals.Of(site);

    /// <summary>The header of a step of the run, which a model shows to the runner and a part to its layer.</summary>
    public string Step(string name) => inPart ? $"private void {prefix}{name}" : $"void {Runtime}IModel.{name}";

    public string Outlet(string output) => $"{prefix}outlet_{output}";

    public string Sender(string output) => $"{prefix}sender_{output}";

    public string IsShared => prefix + "isShared";

    /// <summary>A local, or a member of which there is only one.</summary>
    public string Own(string name) => prefix + name;

    public string Handler(string routine) => $"{prefix}On_{routine}";

    public string Agenda => prefix + "agenda";

    public string Begin(string activity) => $"{prefix}Begin_{activity}";

    public string Condition(string activity) => $"{prefix}Can_{activity}";

    public string Counts(string activity) => $"{prefix}counts_{activity}";

    public string List(string activity) => $"{prefix}List_{activity}";

    public string Cancel(string activity, bool byMember) => $"{prefix}Cancel{(byMember ? "Member" : "Any")}_{activity}";

    public string Body(string member) => $"{prefix}Body_{member}";

    public string SprintBody(string member) => $"{prefix}BodyInSprint_{member}";

    public string WithRegisters(string arguments) => $"ref {Registers}{(arguments.Length > 0 ? ", " : "")}{arguments}";

    public string Record(string @event) => $"{prefix}Record_{@event}";

    public string Schedule(string @event) => $"{prefix}Schedule_{@event}";

    public string Slot(string @event) => $"{prefix}slot_{@event}";

    public string SlotRecord(string @event) => $"{prefix}held_{@event}";

    public string Records(string @event) => $"{prefix}records_{@event}";

    public string Average(string variable) => $"{prefix}average_{variable}";

    public string Baseline(string counter) => $"{prefix}baseline_{counter}";

    public string Element(string array) => $"{prefix}Element_{array}";

    public string HoldAll(string array) => $"{prefix}HoldAll_{array}";

    public string Draw(string routine, int number) => $"{prefix}draw{Literals.Of(number)}_{routine}";

    public string Stream(string name) => $"{prefix}stream{Literals.Of(streamNumbers[name])}";
}
