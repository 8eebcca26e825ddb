using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Checks;

/// <summary>The warnings about a model that compiles. An id is never reused, and each has an entry in the docs.</summary>
internal static class CheckRules
{
    public static readonly DiagnosticDescriptor Unreachable = Warning("CSIM101", "Nothing reaches the event");
    public static readonly DiagnosticDescriptor NothingScheduled = Warning("CSIM102", "The model schedules nothing");
    public static readonly DiagnosticDescriptor NeverScheduled = Warning("CSIM103", "The cancelled event is never scheduled");
    public static readonly DiagnosticDescriptor DuplicateEdge = Warning("CSIM104", "The edge is there twice");
    public static readonly DiagnosticDescriptor Unused = Warning("CSIM105", "Nothing uses the variable");
    public static readonly DiagnosticDescriptor ConstantStatistic = Warning("CSIM106", "The statistic never changes");
    public static readonly DiagnosticDescriptor ZeroCycle = Warning("CSIM107", "Zero delays form a cycle");

    public static readonly DiagnosticDescriptor AlwaysTrue = Warning("CSIM110", "The condition is always true");
    public static readonly DiagnosticDescriptor NeverTrue = Warning("CSIM111", "The condition is never true");
    public static readonly DiagnosticDescriptor SideEffect = Warning("CSIM112", "The condition changes the state");
    public static readonly DiagnosticDescriptor ExactComparison = Warning("CSIM113", "Real numbers are compared exactly");
    public static readonly DiagnosticDescriptor NegativeDelay = Warning("CSIM114", "The delay can be negative");
    public static readonly DiagnosticDescriptor ImpossibleDistribution = Warning("CSIM115", "The distribution's arguments are impossible");
    public static readonly DiagnosticDescriptor IntegerDivision = Warning("CSIM116", "A delay divides whole numbers");
    public static readonly DiagnosticDescriptor IndexOutside = Warning("CSIM117", "The index is outside its array");

    public static readonly DiagnosticDescriptor OutsideRandomness = Warning("CSIM120", "The random numbers do not come from the run's seed");
    public static readonly DiagnosticDescriptor WallClock = Warning("CSIM121", "The model reads the wall clock");
    public static readonly DiagnosticDescriptor StaticState = Warning("CSIM122", "Runs share static state");
    public static readonly DiagnosticDescriptor DirectCall = Warning("CSIM123", "An event is called instead of scheduled");
    public static readonly DiagnosticDescriptor CounterRead = Warning("CSIM124", "The model's logic reads a counter");
    public static readonly DiagnosticDescriptor ExpOrMathExp = Warning("CSIM125", "Exp is a random draw");

    public static readonly DiagnosticDescriptor NegativeCount = Warning("CSIM130", "A count can go below zero");
    public static readonly DiagnosticDescriptor NeverReturned = Warning("CSIM131", "A resource is taken and never returned");
    public static readonly DiagnosticDescriptor NeverTaken = Warning("CSIM132", "A resource is returned and never taken");
    public static readonly DiagnosticDescriptor IdleServer = Warning("CSIM133", "Work waits while its server stays idle");
    public static readonly DiagnosticDescriptor Deadlock = Warning("CSIM134", "The model can deadlock");
    public static readonly DiagnosticDescriptor ZeroTimeLoop = Warning("CSIM135", "Events can repeat for ever in no time");
    public static readonly DiagnosticDescriptor TieMatters = Warning("CSIM136", "The outcome depends on the order of simultaneous events");
    public static readonly DiagnosticDescriptor BrokenInvariant = Warning("CSIM137", "An invariant can be broken");

    public static readonly DiagnosticDescriptor Unlisted = Warning("CSIM140", "A candidate list leaves out an activity");
    public static readonly DiagnosticDescriptor NeverBegins = Warning("CSIM141", "The activity can never begin");
    public static readonly DiagnosticDescriptor NotUsedUp = Warning("CSIM142", "The beginning does not use up the condition");
    public static readonly DiagnosticDescriptor TokenLeak = Warning("CSIM143", "A token leaks from a resource's cycle");
    public static readonly DiagnosticDescriptor ClockInCondition = Warning("CSIM144", "An activity's condition reads the clock");
    public static readonly DiagnosticDescriptor StaleClock = Warning("CSIM145", "Nothing keeps a period up to date");
    public static readonly DiagnosticDescriptor DrawInCondition = Warning("CSIM146", "An activity's condition draws a random number");
    public static readonly DiagnosticDescriptor Overwritten = Warning("CSIM147", "Instances of an activity share a variable");

    public static readonly DiagnosticDescriptor IdleFlow = Warning("CSIM150", "The flow is neither awaited nor started");
    public static readonly DiagnosticDescriptor NeverReleased = Warning("CSIM151", "A path does not release what it has seized");
    public static readonly DiagnosticDescriptor OppositeOrders = Warning("CSIM152", "Flows seize in opposite orders");

    private static DiagnosticDescriptor Warning(string id, string title) => new(id, title, "{0}", "Compiled", DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
