using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes what happens once in a run: the start, the warm-up, the finish and the report.</summary>
internal sealed class LifecycleEmitter(Emission emission, StorageEmitter storage, AverageEmitter averages, ActivityEmitter activities, FlowEmitter flows)
{
    private const string Observers = Names.Runtime + "Observers";

    private readonly Names names = emission.Names;
    private readonly ModelGraph graph = emission.Graph;

    private IEnumerable<Statistic> KeptCounters => graph.Statistics.Where(statistic => statistic.KeepsValue);

    /// <summary>What must be ready before any of the user's code runs.</summary>
    public IEnumerable<string> Setup() => [.. storage.Setup(), .. OpenStreams(), .. averages.Setup()];

    public void Write(CodeWriter writer)
    {
        writer.Gap();
        writer.Lines(KeptCounters.Select(counter => $"private {Names.Runtime}Baseline {names.Baseline(counter.Name)};"));
        emission.WriteMethod(writer, names.Step("Start"),
        [
            $"{names.Engine}.Site = {emission.Site(graph.Start?.Name ?? "Start", graph.Start?.Place ?? graph.Place)};",
            .. emission.InPart ? [] : Setup(),
            .. flows.Adopt(),
            .. Call(graph.Start),
            .. flows.Adopt(),
            .. flows.CheckStations(),
            .. flows.OpenSources(),
            .. emission.States is { } states ? [states.EnterFirst()] : Array.Empty<string>(),
            .. averages.FitAll(),
            .. KeptCounters.Select(Restart).OfType<string>(),
            .. activities.Setup(),
            .. emission.Scan?.Setup() ?? [],
            .. RoutineEmitter.StopTest(emission, null),
        ]);
        emission.WriteMethod(writer, names.Step("RestartStatistics"), graph.Statistics.Select(Restart).OfType<string>().Concat(activities.Restart()));
        IEnumerable<string> closing = graph.Statistics.Select(Close).OfType<string>();
        emission.WriteMethod(writer, names.Step("Finish"), (emission.InPart ? [] : closing).Concat(Call(graph.Finish)));
        if (emission.InPart)
        {
            emission.WriteMethod(writer, names.Step("Close"), closing.Concat(flows.Adopt()));
        }

        emission.WriteMethod(writer, names.Step("Report"), graph.Statistics.Select(Report).Concat(activities.Report()), ($"{Names.Runtime}StatisticsSink", "sink"));
        emission.WriteMethod(
            writer,
            names.Step("Sample"),
            closing.Concat(graph.Statistics.Where(statistic => statistic.Kind != StatisticKind.Result).Select(Report)).Concat(activities.Report()).Concat(KeptCounters.Select(counter => names.Baseline(counter.Name) + ".Rewind();")),
            ($"{Names.Runtime}StatisticsSink", "sink"));
    }

    public void WriteState(CodeWriter writer) => emission.WriteMethod(
        writer,
        names.Step("WriteState"),
        graph.Variables.Select(variable => Values.ForEach(variable, (value, at) =>
            $"trace.Variable({emission.Label(variable.Name)}, {value}{(variable.Kind != ValueKind.Queue ? "" : $"?.Count ?? {(at.Length == 0 ? "0" : Names.Runtime + "Cells.Unset")}")}{at});")),
        ($"{Names.Runtime}TraceWriter", "trace"));

    public void WriteInvariants(CodeWriter writer)
    {
        if (graph.Invariants.Count > 0)
        {
            emission.WriteMethod(
                writer,
                names.Step("TestInvariants"),
                graph.Invariants.Select(invariant => $"invariants.Site = {emission.Site(invariant.Name, invariant.Place)}; invariants.Require(this.{Literals.Identifier(invariant.Name)});"),
                ($"{Names.Runtime}InvariantTester", "invariants"));
        }
    }

    private IEnumerable<string> Call(Routine? routine) => routine is null ? [] : [names.Handler(routine.Name) + "();"];

    private IEnumerable<string> OpenStreams()
    {
        string streams = names.Streams;
        foreach (DrawSite draw in graph.Draws)
        {
            yield return $"{draw.Field} = {streams}.Open({Literals.Of(StreamKey.Of(draw.Key))}, site: {emission.Site(draw.Routine, draw.Place)}); // {draw.Key}";
        }

        foreach (string name in graph.NamedStreams)
        {
            yield return $"{names.Stream(name)} = {streams}.Named({Literals.Of(name)});";
        }

        foreach (Variable member in graph.StreamMembers.Where(member => member.Container != Container.Dictionary))
        {
            string name = Literals.Of(member.Name);
            yield return graph.OwnStreams.Contains(member.Name) ? $"{streams}.Own(this.{Literals.Identifier(member.Name)}, {name});"
                : member is { Container: Container.None, IsWritable: true }
                ? $"{streams}.Adopt(this.{Literals.Identifier(member.Name)} ??= new(), {name});"
                : Values.ForEach(member with { Rank = 1 }, (stream, at) => $"{streams}.Adopt({stream}, {name}{(at.Length == 0 ? "" : " + \"[\" + i++ + \"]\"")});");
        }
    }

    private string? Restart(Statistic statistic)
    {
        string member = "this." + Literals.Identifier(statistic.Name);
        return statistic.Kind switch
        {
            StatisticKind.TimeAverage => averages.Restart(statistic),
            StatisticKind.Counter when statistic.KeepsValue =>
                $"{names.Baseline(statistic.Name)}.Clear(); " + Values.ForEach(statistic.Variable, (value, _) => $"{names.Baseline(statistic.Name)}.Add((double){value});"),
            StatisticKind.Counter when statistic.Variable.Container == Container.Array => $"if ({member} is not null) global::System.Array.Clear({member});",
            StatisticKind.Counter => member + " = 0;",
            StatisticKind.Tally => Values.ForEach(statistic.Variable, (tally, _) => $"{Observers}.Restart({tally});"),
            StatisticKind.Queue => Values.ForEach(statistic.Variable, (queue, _) => $"{Observers}.Restart({queue}, {names.Now});"),
            _ => null,
        };
    }

    private string? Close(Statistic statistic) => statistic.Kind switch
    {
        StatisticKind.TimeAverage => Blame(statistic) + averages.Close(statistic),
        StatisticKind.Queue => Values.ForEach(statistic.Variable, (queue, _) => $"{Observers}.Close({queue}, {names.Now});"),
        _ => null,
    };

    private string Report(Statistic statistic) => statistic.Kind == StatisticKind.TimeAverage
        ? averages.Report(statistic)
        : Blame(statistic) + Values.ForEach(statistic.Variable, (value, at) => $"sink.{statistic.Kind}({emission.Label(statistic.Name)}, {Figure(statistic, value)}{at});");

    private string Figure(Statistic statistic, string value) =>
        statistic.KeepsValue ? $"{names.Baseline(statistic.Name)}.GrowthOfNext((double){value})" : Values.Number(statistic.Variable, value);

    private string Blame(Statistic statistic) => statistic.IsComputed ? $"{names.Engine}.Site = {emission.Site(statistic.Name, statistic.Variable.Place)}; " : "";
}
