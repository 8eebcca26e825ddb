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
    public static readonly DiagnosticDescriptor InvalidMember = Error("CSIM007", "This member cannot be a parameter or statistic");
    public static readonly DiagnosticDescriptor UsedInConstructor = Error("CSIM008", "A constructor runs too early for this");
    public static readonly DiagnosticDescriptor AverageReadsClock = Error("CSIM009", "A time average reads the clock");
    public static readonly DiagnosticDescriptor InvalidRun = Error("CSIM010", "The default run is impossible");
    public static readonly DiagnosticDescriptor CompilerFault = Error("CSIM049", "The compiler failed on this model");

    public static readonly DiagnosticDescriptor SlowWay = Rule("CSIM050", "The compiler took the slow way", DiagnosticSeverity.Info);

    // An error that cannot be configured ends the build before it can cause others.
    private static DiagnosticDescriptor Error(string id, string title) =>
        Rule(id, title, DiagnosticSeverity.Error, WellKnownDiagnosticTags.NotConfigurable);

    private static DiagnosticDescriptor Rule(string id, string title, DiagnosticSeverity severity, params string[] tags) =>
        new(id, title, "{0}", "Compiled", severity, isEnabledByDefault: true, customTags: tags);
}
