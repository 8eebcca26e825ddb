using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>The names in generated code. Each is the prefix, a role and a user's name, so no two can meet.</summary>
internal sealed class Names(string prefix, EquatableArray<string> namedStreams = default)
{
    public const string Api = "global::Compiled.Simulation";
    public const string Runtime = "__rt::";
    public const string Inline = "[__jit::MethodImpl(__jit::MethodImplOptions.AggressiveInlining)]";
    public const string NoInline = "[__jit::MethodImpl(__jit::MethodImplOptions.NoInlining)]";
    public const string Hidden = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    /// <summary>A name before "::" can only mean an alias, so nothing of the user's can hide these.</summary>
    public static readonly string[] Aliases = ["using __jit = global::System.Runtime.CompilerServices;", "using __rt = global::Compiled.Simulation.CompilerServices;"];

    private readonly Dictionary<string, int> streamNumbers = namedStreams.Select((name, i) => (name, i)).ToDictionary(pair => pair.name, pair => pair.i);

    public string Engine => prefix + "engine";

    public string Now => Engine + ".Now";

    public string Info => prefix + "Info";

    public string RegisterType => prefix + "Registers";

    public string Registers => prefix + "registers";

    public string RegisterParameter => $"ref {RegisterType} {Registers}";

    public string WriteRegisters => $"{prefix}Write(ref {Registers});";

    public string ReadRegisters => $"{prefix}Read(ref {Registers});";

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
