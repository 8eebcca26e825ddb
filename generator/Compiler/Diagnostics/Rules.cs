using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>Every diagnostic. An id is never reused, and each has an entry in docs/diagnostics.md.</summary>
internal static class Rules
{
    public static readonly DiagnosticDescriptor NotPartial = Error("CSIM001", "A model must be partial");
    public static readonly DiagnosticDescriptor InvalidModel = Error("CSIM002", "This class cannot be a model");
    public static readonly DiagnosticDescriptor UnknownEvent = Error("CSIM003", "Unknown event");
    public static readonly DiagnosticDescriptor WrongArguments = Error("CSIM004", "The arguments do not fit the event");
    public static readonly DiagnosticDescriptor InvalidExpression = Error("CSIM005", "The expression does not compile");
    public static readonly DiagnosticDescriptor InvalidRoutine = Error("CSIM006", "This method cannot be a routine");
    public static readonly DiagnosticDescriptor InvalidMember = Error("CSIM007", "This member cannot be a parameter, statistic or invariant");
    public static readonly DiagnosticDescriptor UsedInConstructor = Error("CSIM008", "A constructor runs too early for this");
    public static readonly DiagnosticDescriptor AverageReadsClock = Error("CSIM009", "A time average reads the clock");
    public static readonly DiagnosticDescriptor InvalidRun = Error("CSIM010", "The default run is impossible");
    public static readonly DiagnosticDescriptor UnreadableFile = Error("CSIM011", "The file cannot be read");
    public static readonly DiagnosticDescriptor TooLarge = Error("CSIM012", "The table is beyond a limit");
    public static readonly DiagnosticDescriptor InvalidTable = Error("CSIM013", "The table's layout is wrong");
    public static readonly DiagnosticDescriptor InvalidCell = Error("CSIM014", "The cell does not compile");
    public static readonly DiagnosticDescriptor UnknownName = Error("CSIM015", "Unknown name");
    public static readonly DiagnosticDescriptor AmbiguousNumber = Error("CSIM016", "The number can be read in two ways");
    public static readonly DiagnosticDescriptor InvalidActivity = Error("CSIM017", "The activity does not fit together");
    public static readonly DiagnosticDescriptor UnknownRange = Error("CSIM020", "The range of an index is not known");
    public static readonly DiagnosticDescriptor UnclearParameter = Error("CSIM021", "The Parameter cell does not fit its arc");
    public static readonly DiagnosticDescriptor ConditionDraws = Error("CSIM022", "An At-begin Condition draws a random number");
    public static readonly DiagnosticDescriptor UnfitForScan = Error("CSIM023", "The scanning rule does not allow this");
    public static readonly DiagnosticDescriptor InvalidNet = Error("CSIM030", "The net's table is wrong");
    public static readonly DiagnosticDescriptor InvalidPnml = Error("CSIM031", "The file is not valid PNML");
    public static readonly DiagnosticDescriptor UnsupportedNet = Error("CSIM032", "This kind of net cannot run");
    public static readonly DiagnosticDescriptor EndlessTransition = Error("CSIM033", "The transition would fire without end");
    public static readonly DiagnosticDescriptor InvalidPart = Error("CSIM040", "This cannot be a part or a port");
    public static readonly DiagnosticDescriptor InvalidConnection = Error("CSIM041", "The connection does not fit");
    public static readonly DiagnosticDescriptor InvalidStateGraph = Error("CSIM042", "The state graph cannot run");
    public static readonly DiagnosticDescriptor UnknownState = Error("CSIM043", "There is no such state");
    public static readonly DiagnosticDescriptor InvalidStateTable = Error("CSIM044", "The state table is wrong");
    public static readonly DiagnosticDescriptor UnknownObject = Error("CSIM045", "There is no such object");
    public static readonly DiagnosticDescriptor UnknownMessage = Error("CSIM046", "The message does not fit");
    public static readonly DiagnosticDescriptor TimerWithoutTimeout = Error("CSIM047", "A timer and its Timeout row do not match");
    public static readonly DiagnosticDescriptor CompilerFault = Error("CSIM049", "The compiler failed on this model");

    public static readonly DiagnosticDescriptor SlowWay = Rule("CSIM050", "The compiler took the slow way", DiagnosticSeverity.Info);

    public static readonly DiagnosticDescriptor WrongCase = Warning("CSIM051", "The name differs from a known one by case");
    public static readonly DiagnosticDescriptor NoFirstValue = Warning("CSIM052", "The variable has no first value");
    public static readonly DiagnosticDescriptor DrawnOnce = Warning("CSIM053", "A delay is drawn only once");
    public static readonly DiagnosticDescriptor TwoFirstValues = Warning("CSIM054", "The variable has two first values");
    public static readonly DiagnosticDescriptor UntimedNet = Warning("CSIM056", "The net has no times");
    public static readonly DiagnosticDescriptor OtherFiringRule = Warning("CSIM057", "The net's own tool runs it by another rule");
    public static readonly DiagnosticDescriptor UnusedInMarking = Warning("CSIM058", "The marking sets a name that nothing uses");

    public static readonly DiagnosticDescriptor UnfedInput = Warning("CSIM060", "Nothing feeds the input");
    public static readonly DiagnosticDescriptor UnreachableState = Warning("CSIM061", "The state cannot be reached");
    public static readonly DiagnosticDescriptor DeadEndState = Warning("CSIM062", "The state cannot be left");
    public static readonly DiagnosticDescriptor BranchesDoNotFit = Warning("CSIM063", "A state's transitions overlap or leave a gap");

    public static readonly DiagnosticDescriptor InvalidSource = Error("CSIM070", "This method cannot be a source");
    public static readonly DiagnosticDescriptor TaskInFlow = Error("CSIM071", "Tasks and flows do not mix");
    public static readonly DiagnosticDescriptor InvalidMovementTable = Error("CSIM072", "The distance or routing table is wrong");

    private static DiagnosticDescriptor Warning(string id, string title) => Rule(id, title, DiagnosticSeverity.Warning);

    // An error that cannot be configured ends the build before it can cause others.
    private static DiagnosticDescriptor Error(string id, string title) =>
        Rule(id, title, DiagnosticSeverity.Error, WellKnownDiagnosticTags.NotConfigurable);

    private static DiagnosticDescriptor Rule(string id, string title, DiagnosticSeverity severity, params string[] tags) =>
        new(id, title, "{0}", "Compiled", severity, isEnabledByDefault: true, customTags: tags);
}
