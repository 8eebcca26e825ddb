using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the scan, which tries the places on the agenda or the candidates on the list.</summary>
internal sealed class ScanEmitter(Emission emission, ScanPlan scan)
{
    private readonly Names names = emission.Names;

    private bool IsList => scan.Rule == ScanRule.CandidateList;

    private string Watchers => $"{names.Own("trace")}, {names.Own("invariants")}";

    private (string Type, string Name)[] WatcherParameters => [($"{Names.Runtime}TraceWriter?", names.Own("trace")), ($"{Names.Runtime}InvariantTester?", names.Own("invariants"))];

    private string WatcherDeclarations => string.Join(", ", WatcherParameters.Select(parameter => $"{parameter.Type} {parameter.Name}"));

    /// <summary>Whether a scan has something to try.</summary>
    public string HasWork => IsList ? $"{names.Agenda}.Count > 0" : $"!{names.Agenda}.IsEmpty";

    /// <summary>Runs after the start routine.</summary>
    public IEnumerable<string> Setup() => IsList ? [] : [$"{names.Agenda} = new({Literals.Of(scan.Places.Count)});"];

    public string ScanIf(string condition, string watchers = "null, null") => $"if ({condition}) {names.Own("Scan")}({watchers});";

    /// <summary>Comes before each choice of the next event. A slot never holds an event that is due now.</summary>
    public string ScanIfDue(string watchers = "null, null") => ScanIf(HasWork + (scan.Rule == ScanRule.ThreePhase ? $" && {names.Engine}.NextTime > {names.Now}" : ""), watchers);

    public void Write(CodeWriter writer)
    {
        const string Queue = "global::System.Collections.Generic.Queue";
        writer.Gap();
        writer.Line(IsList ? $"private readonly {Queue}<int> {names.Agenda} = new();" : $"private {Names.Runtime}Agenda {names.Agenda};");
        using (writer.Member($"private void {names.Own("Scan")}({WatcherDeclarations})"))
        {
            writer.Lines(emission.InPart ? [] : [$"{names.Engine}.BeginScan();"]);
            writer.Lines(IsList
                ? [$"while (!{names.Engine}.Stopped && {names.Agenda}.TryDequeue(out int place)) {names.Own("Try")}(place, {Watchers});"]
                : [$"{names.Agenda}.IsUnderway = false;", $"for (int place = 0; !{names.Engine}.Stopped && (place = {names.Agenda}.Next(place)) >= 0;) place = {names.Own("Try")}(place, {Watchers});"]);
        }

        new Switches(names.Own("Try"), "place", WatcherParameters) { Returns = !IsList, IsInlined = emission.Plan.IsSmall }
            .Write(writer, scan.Places.Select(place => IsList ? TryCandidate(place) : place.IsFamily ? TryMember(place) : place.IsChoice ? TryChoice(place) : TryActivity(place)));
        foreach (ScanPlace place in scan.Places)
        {
            foreach (Activity activity in place.Activities)
            {
                WriteBeginning(writer, activity);
            }

            if (IsList)
            {
                WriteList(writer, place, Queue);
            }
        }
    }

    /// <summary>A sprint begins each activity once at most, since its room is reserved. It leaves anything more to the ordinary scan.</summary>
    public void WriteSinglePass(CodeWriter writer, List<ScanPlace> pass)
    {
        void Leave(string condition, int from, params string[] statements)
        {
            using (writer.Block($"if ({condition})"))
            {
                writer.Lines([.. Wakes.Mark(names, pass.GetRange(from, pass.Count - from)), .. statements, "continue;"]);
            }
        }

        if (pass.Count > 0)
        {
            Leave($"{names.Engine}.Horizon <= {names.Registers}.Now", 0);
        }

        for (int i = 0; i < pass.Count; i++)
        {
            Activity activity = pass[i].First;
            using (writer.Block($"if ({Test(activity, "")})"))
            {
                writer.Lines($"{names.Engine}.Events++;", $"{names.Begin(activity.Name)}({names.WithRegisters("")});");
                Leave((emission.Graph.CanStop ? $"{names.Engine}.Stopped || " : "") + Test(activity, ""), i, $"{names.Agenda}.IsUnderway = true;", $"{names.Engine}.Horizon = double.NegativeInfinity;");
            }
        }
    }

    private string Test(Activity activity, string arguments) => activity.Condition is null ? "true" : $"{names.Condition(activity.Name)}({arguments})";

    private string Begin(Activity activity, string arguments) => $"{names.Own("Start_" + activity.Name)}({(arguments.Length > 0 ? arguments + ", " : "")}{Watchers});";

    private string AfterBeginning(ScanPlace place) => $"return {Literals.Of(scan.RestartsAtTop ? 0 : place.Number)};";

    private string[] GiveUp(ScanPlace place) => [$"{names.Agenda}.Clear({Literals.Of(place.Number)});", $"return {Literals.Of(place.Number + 1)};"];

    private string[] TryActivity(ScanPlace place) => [$"if ({Test(place.First, "")}) {{ {Begin(place.First, "")} {AfterBeginning(place)} }}", .. GiveUp(place)];

    private string[] TryMember(ScanPlace place)
    {
        (string family, string member) = (names.Counts(place.First.Name), "member" + Literals.Of(place.Number));
        int rank = place.First.Begin.Signature.Parameters.Count;
        string indices = string.Join(", ", Enumerable.Range(0, rank).Select(axis => $"{family}.IndexOf({member}{(rank == 1 ? "" : ", " + Literals.Of(axis))})"));
        return
        [
            $"for (int {member}; ({member} = {family}.Next()) >= 0; {family}.Clear({member}))",
            $"    if ({Test(place.First, indices)}) {{ {Begin(place.First, indices)} {(scan.RestartsAtTop ? family + ".Rewind(); " : "")}{AfterBeginning(place)} }}",
            $"if ({family}.IsEmpty) {GiveUp(place)[0]}",
            GiveUp(place)[1],
        ];
    }

    private string[] TryChoice(ScanPlace place)
    {
        IEnumerable<string> weights = place.Activities.Select(activity => $"{Test(activity, "")} ? {names.Own("Weight_" + activity.Name)}() : 0");
        return
        [
            $"{names.Engine}.Site = {emission.Site(place.First.Name, place.First.Weight!.Place)};",
            $"switch ({place.First.ChoiceStream}.Choose([{string.Join(", ", weights)}]))",
            "{",
            .. place.Activities.Select((activity, i) => $"    case {Literals.Of(i)}: {Begin(activity, "")} {AfterBeginning(place)}"),
            "}",
            .. GiveUp(place),
        ];
    }

    private string[] TryCandidate(ScanPlace place)
    {
        Activity activity = place.First;
        string candidate = "candidate" + Literals.Of(place.Number);
        int count = activity.Begin.Signature.Parameters.Count;
        string[] arguments = [.. Enumerable.Range(1, count).Select(i => count == 1 ? candidate : $"{candidate}.Item{Literals.Of(i)}")];
        string isMember = activity.Over is null ? "" : $"{ActivityEmitter.Find(names, activity, arguments)} >= 0 && ";
        return
        [
            .. count == 0 ? [] : new[] { $"var {candidate} = {names.Own("listed_" + activity.Name)}.Dequeue();" },
            $"if ({isMember}{Test(activity, string.Join(", ", arguments))}) {Begin(activity, string.Join(", ", arguments))}",
        ];
    }

    private void WriteBeginning(CodeWriter writer, Activity activity)
    {
        EventSignature signature = activity.Begin.Signature;
        (string trace, string invariants) = (WatcherParameters[0].Name, WatcherParameters[1].Name);
        using (writer.Member($"private void {names.Own("Start_" + activity.Name)}({Signatures.Declare(signature)}{(signature.Parameters.Count > 0 ? ", " : "")}{WatcherDeclarations})"))
        {
            writer.Lines($"{names.Engine}.CountBeginning();", $"{(emission.InPart ? names.Part + ".Trace" : trace)}?.BeginRow({names.Now}, {emission.Label(activity.Name)});");
            writer.Lines(signature.Parameters.Select(parameter => $"{trace}?.Argument({parameter.Name});"));
            writer.Line($"{names.Begin(activity.Name)}({Signatures.Pass(signature)});");
            writer.Lines(emission.InPart ? [$"{names.Hub}.AfterRoutine();", $"{names.Hub}.Deliver();"] : [$"if ({trace} is not null || {invariants} is not null) {names.Own("EndRow")}({Watchers});"]);
        }
    }

    // Each activity's arguments wait in a queue of their own, which keeps step with the list.
    private void WriteList(CodeWriter writer, ScanPlace place, string queue)
    {
        EventSignature signature = place.First.Begin.Signature;
        string listed = names.Own("listed_" + place.First.Name);
        string Tuple(string parts) => signature.Parameters.Count == 1 ? parts : $"({parts})";
        writer.Lines(signature.Parameters.Count == 0 ? [] : [$"private readonly {queue}<{Tuple(string.Join(", ", signature.Parameters.Select(parameter => parameter.Type)))}> {listed} = new();"]);
        using (writer.Member($"private void {names.List(place.First.Name)}({Signatures.Declare(signature)})"))
        {
            writer.Lines(signature.Parameters.Count == 0 ? [] : [$"{listed}.Enqueue({Tuple(Signatures.Pass(signature))});"]);
            writer.Line($"{names.Agenda}.Enqueue({Literals.Of(place.Number)});");
        }
    }
}
