using System.Xml.Linq;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;

namespace Compiled.Simulation.Compiler.Readers.Nets.Pnml;

/// <summary>Reads times, priorities and weights. The standard has none, so each tool has a way of its own.</summary>
internal sealed class PnmlTiming(PnmlDocument document, XElement root, PnmlNodes nodes, TableProblems problems)
{
    private const string Stochastic = "StochasticPetriNet";
    private const string Race = "In its own tool, tokens stay in place until a transition's timer wins the race. Here a transition takes them when it starts and cannot be disabled, "
        + "so averages and conflicts differ.";

    // WoPeD's units, from the second to the year.
    private static readonly double[] Seconds = [1, 60, 3600, 86_400, 7 * 86_400, 30 * 86_400, 365 * 86_400];

    private readonly bool hasProbabilities = nodes.Arcs.Exists(arc => PnmlLabels.Number(arc.Section("WoPeD").Label("probability")) is not (null or 1));
    private readonly double shortestUnit = nodes.Transitions.Select(node => node.Section("WoPeD")).Where(own => PnmlLabels.Number(own.Label("time")) > 0).Select(UnitOf).DefaultIfEmpty(1).Min();
    private readonly HashSet<SourcePlace> singleServers = [];
    private Problem? difference;

    public NetTransition Apply(NetTransition transition, XElement element, IEnumerable<XElement> arcs)
    {
        if (element.Section(PnmlDocument.Tool) is { } ours)
        {
            Cell? Own(string name) => ours.Label(name) is { } text ? new Cell(text, document.PlaceOf(ours.At(name))) : null;
            return transition with { Time = Own("time"), Priority = Own("priority"), Weight = Own("weight"), Influenced = Own("influenced") };
        }

        Timing timing = element.Section(Stochastic) is { } stochastic ? OfProcessMining(stochastic)
            : element.Child("timed") is not null || element.Child("rate") is not null ? OfPipe(element)
            : element.Child("delay") is { } delay ? OfTina(delay)
            : OfWoPeD(element.Section("WoPeD"), arcs);
        singleServers.UnionWith(timing.IsSingleServer ? [transition.At] : []);
        Cell? CellOf(string? text) => text is null ? null : new Cell(text, transition.At);
        return transition with { Time = CellOf(timing.Time), Priority = CellOf(timing.Urgency == 0 ? null : Text(-timing.Urgency)), Weight = CellOf(timing.Weight is { } weight ? Text(weight) : null) };
    }

    /// <summary>Warns of what was assumed, and gives a net without times a time for every firing.</summary>
    public PetriNet Finish(PetriNet net)
    {
        if (net.Transitions.Any(transition => transition.Time is not null) || root.Section(PnmlDocument.Tool) is not null)
        {
            problems.All.AddRange(difference is null ? [] : [difference]);
            return net.WithLoopsOn(transition => singleServers.Contains(transition.At));
        }

        string step = new UniqueNames(net.Places.Select(place => place.Name)).Take("FiringTime");
        problems.Add(document.ProblemAt(root, Rules.UntimedNet, $"The net has no times, so each firing takes {step} = 1, which --set can change. A net that never stops needs --until."));
        return net with { Values = [new Cell($"{step} = 1", net.At)], Transitions = [.. net.Transitions.Select(transition => transition with { Time = new Cell(step, transition.At) })] };
    }

    private static string Text(double number) => Literals.Shortest(number);

    private static double UnitOf(XElement? own) => PnmlLabels.Number(own.Label("timeUnit")) is >= 0 and < 7 and var unit ? Seconds[(int)unit] : 60;

    private void Warn(XElement at, string message) => difference ??= document.ProblemAt(at, Rules.OtherFiringRule, message);

    private double? Amount(XElement? owner, string label) => owner.Label(label) is not { } text ? null
        : PnmlLabels.Number(text) is >= 0 and var number ? number
        : throw document.Invalid(owner!.At(label), $"Its {label} is '{PnmlLabels.Short(text)}', but must be a number, 0 or more.");

    // Immediate transitions go first. Among timed ones, a choice by rates gives the winner of the race its right chance.
    private Timing OfPipe(XElement transition)
    {
        string written = transition.Label("rate") ?? "1";
        string? named = root.Elements().FirstOrDefault(definition => definition.Is("definition") && (definition.Id() ?? definition.Label("name")) == written).Label("expression");
        double rate = PnmlLabels.Number(named ?? written) is not { } number
            ? throw document.Unsupported(transition.At("rate"), $"Its rate '{PnmlLabels.Short(named ?? written)}' is not a number. In a net's table, a time can depend on the marking.")
            : number > 0 ? number : throw document.Invalid(transition.At("rate"), "Its rate must be more than 0.");
        if (transition.Label("timed")?.ToLowerInvariant() is "false" or "0")
        {
            return new Timing(null, Math.Max(1, Amount(transition, "priority") ?? 1), rate);
        }

        Warn(transition, $"This is a stochastic net. {Race} A conflict is settled at the start, by chance in proportion to the rates.");
        return new Timing($"Exp(1 / {Text(rate)})", 0, rate, IsSingleServer: transition.Label("infiniteServer")?.ToLowerInvariant() != "true");
    }

    private Timing OfTina(XElement delay)
    {
        (double earliest, double? latest) = delay.Child("interval")?.Elements().Select(bound => bound.Value.Trim()).ToList() is [var first, var last]
            && PnmlLabels.Number(first) is >= 0 and { } low && (last is "infty" or "" || PnmlLabels.Number(last) >= low)
                ? (low, PnmlLabels.Number(last))
                : throw document.Invalid(delay, "Its delay must be an <interval> with an earliest and a latest time.");
        Warn(delay, $"This is a time net. {Race} The time is drawn evenly from the interval, or is its start if it has no end.");
        return new Timing(latest > earliest ? $"Uniform({Text(earliest)}, {Text(latest.Value)})" : earliest > 0 ? Text(earliest) : null, 0, null, IsSingleServer: true);
    }

    // ProM and PM4Py share this section but not its parameters. Only ProM writes one for the whole net too.
    private Timing OfProcessMining(XElement own)
    {
        bool isProM = root.Elements().Prepend(root).Any(page => (page == root || page.Is("page")) && page.Section(Stochastic) is not null);
        string type = own.Label("distributionType")?.ToUpperInvariant() ?? "IMMEDIATE";
        string? time = (type, own.Label("distributionParameters")?.Split([';'], StringSplitOptions.RemoveEmptyEntries).Select(PnmlLabels.Number).ToList()) switch
        {
            ("IMMEDIATE", _) => null,
            ("DETERMINISTIC", [>= 0 and { } fixedTime]) => Text(fixedTime),
            ("EXPONENTIAL", [> 0 and { } value]) => isProM ? $"Exp({Text(value)})" : $"Exp(1 / {Text(value)})",
            ("UNIFORM", [>= 0 and { } low, >= 0 and { } second]) => $"Uniform({Text(low)}, {Text(isProM ? second : low + second)})",
            ("NORMAL", [{ } mean, >= 0 and { } deviation]) => $"Normal({Text(mean)}, {Text(deviation)}, atLeast: 0)",
            ("DETERMINISTIC" or "EXPONENTIAL" or "UNIFORM" or "NORMAL", _) => throw document.Invalid(own, $"Its distributionParameters do not fit {type}."),
            _ => throw document.Unsupported(own, $"The distribution {PnmlLabels.Short(type)} cannot be read. IMMEDIATE, DETERMINISTIC, EXPONENTIAL, UNIFORM and NORMAL can."),
        };
        if (time is not null)
        {
            Warn(own, $"This is a stochastic net. {Race} A conflict is settled by the weights. EXPONENTIAL and UNIFORM are read as "
                + (isProM ? "ProM writes them: a mean, and two ends." : "PM4Py writes them: a rate, and a start and a width."));
        }

        // PM4Py gives every immediate transition the priority 1, but plays a net by its weights alone.
        return new Timing(time, Amount(own, "priority") is { } priority ? priority - (!isProM && time is null ? 1 : 0) : 0, Amount(own, "weight") ?? 1);
    }

    private Timing OfWoPeD(XElement? own, IEnumerable<XElement> arcs)
    {
        double time = (Amount(own, "time") ?? 0) * (UnitOf(own) / shortestUnit);
        if (time > 0)
        {
            Warn(own!, "WoPeD draws service times round these averages, makes tasks wait for resources, and feeds in new cases. Here the times are constant, in the shortest unit used, and only the marking runs.");
        }

        return new Timing(time > 0 ? Text(time) : null, 0, hasProbabilities ? arcs.Aggregate(1.0, (product, arc) => product * (Amount(arc.Section("WoPeD"), "probability") ?? 1)) : null);
    }

    /// <param name="Urgency">Higher goes first, as in the other tools.</param>
    private sealed record Timing(string? Time, double Urgency, double? Weight, bool IsSingleServer = false);
}
