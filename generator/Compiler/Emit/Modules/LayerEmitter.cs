using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes what joins a class to the main loop of a model of parts, and the entry points that other classes and assemblies use.</summary>
internal sealed class LayerEmitter(Emission emission, AverageEmitter averages, FlowEmitter flows)
{
    private const string Model = Names.Runtime + "IModel";

    private readonly Names names = emission.Names;
    private readonly ModelGraph graph = emission.Graph;
    private readonly ModuleSurface module = emission.Graph.Surface.Module!;

    public static string Bases(ModuleSurface module) => $" : {Names.Runtime}IModule" + (module.IsModel ? ", " + Model : "");

    /// <summary>Writes a class that runs statements for any part, which they call <c>owner</c>.</summary>
    public static void WriteHandler(CodeWriter writer, Emission emission, string name, IEnumerable<string> statements)
    {
        using (writer.Member($"private sealed class {name} : {Names.Runtime}Handler"))
        {
            writer.Line($"public static readonly {name} Instance = new();");
            using (writer.Member("public override void Run(object part, int handle)"))
            {
                writer.Lines(statements.Prepend($"var owner = __jit::Unsafe.As<{emission.Graph.Surface.Type.Reference}>(part);"));
            }
        }
    }

    public void Write(CodeWriter writer, IEnumerable<string> setup)
    {
        writer.Lines(
            $"private {Names.Runtime}Hub {names.Hub} = {(module.IsModel ? $"new(scansAfterEachEvent: {Literals.Of(graph.Scan != ScanRule.ThreePhase)})" : "null!")};",
            $"private {Names.Runtime}Part {names.Part} = null!;",
            $"private {Names.Runtime}Layer {names.Layer} = null!;",
            $"private int {names.FirstKind}, {names.FirstSite};",
            $"private bool {names.IsShared};",
            $"{Names.Runtime}Part? {Names.Runtime}IModule.Part => {names.Part};",
            $"void {Names.Runtime}IModule.AddLayers({Names.Runtime}Part part) => {Names.AddLayers}(part);");
        string modifiers = module.Base is not null ? "protected override" : module.IsSealed ? "private" : "protected virtual";
        emission.WriteMethod(
            writer,
            $"{Names.Hidden} {modifiers} void {Names.AddLayers}",
            [
                .. module.Base is null ? [] : new[] { $"base.{Names.AddLayers}(part);" },
                $"({names.Hub}, {names.Part}, {names.Layer}) = (part.Hub, part, new {names.Own("Layer")}(this, part));",
                $"({names.FirstKind}, {names.FirstSite}) = ({names.Layer}.FirstKind, {names.Layer}.FirstSite);",
                .. setup,
            ],
            ($"{Names.Runtime}Part", "part"));
        WriteLayer(writer);
        emission.WriteMethod(writer, "private void " + names.Own("HoldEverything"), averages.HoldEverything());
        emission.WriteMethod(writer, "private void " + names.Own("WakeAll"), Wakes.All(emission));
        foreach (EventPlan e in emission.Plan.Events.Where(e => e.Routine.IsInheritable))
        {
            WriteEntryPoints(writer, e);
        }

        writer.Lines(module.IsModel ? ModelMembers() : []);
    }

    private string[] ModelMembers() =>
    [
        $"void {Model}.Start() => {names.Hub}.Start(this);",
        $"void {Model}.Advance() => {names.Hub}.Advance();",
        $"void {Model}.Advance({Names.Runtime}TraceWriter? trace, {Names.Runtime}InvariantTester? invariants) => {names.Hub}.Advance(trace, invariants);",
        $"void {Model}.TestInvariants({Names.Runtime}InvariantTester invariants) => {names.Hub}.TestInvariants(invariants);",
        $"void {Model}.WriteState({Names.Runtime}TraceWriter trace) => {names.Hub}.WriteState(trace);",
        $"void {Model}.RestartStatistics() => {names.Hub}.RestartStatistics();",
        $"void {Model}.Finish() => {names.Hub}.Finish();",
        $"void {Model}.Report({Names.Runtime}StatisticsSink sink) => {names.Hub}.Report(sink);",
        $"void {Model}.Sample({Names.Runtime}StatisticsSink sink) => {names.Hub}.Sample(sink);",
    ];

    private void WriteLayer(CodeWriter writer)
    {
        (string Name, bool Applies)[] needs =
        [
            ("None", true), ("Holding", averages.HasUnseen), ("Scanning", graph.Activities.Count > 0), ("StopTest", graph.StopWhen is not null), ("ReachesIntoParts", graph.Composition!.ReachesIntoParts),
            ("Polling", graph.Activities.Any(activity => activity.IsAlwaysTested)), ("ObservingFlows", flows.Observes), ("ChangingCapacities", graph.Composition.Flows is { ChangesCapacities: true }),
        ];
        string flags = string.Join(" | ", needs.Where(need => need.Applies).Select(need => $"{Names.Runtime}LayerNeeds.{need.Name}"));
        using (writer.Member($"private sealed class {names.Own("Layer")}({graph.Surface.Type.Reference} owner, {Names.Runtime}Part part)",
            $"    : {Names.Runtime}Layer(part, owner, {names.Info}, [{string.Join(", ", emission.Plan.Events.Select(e => names.Own("Run_" + e.Name) + ".Instance"))}], {flags})"))
        {
            void Forward(string name, string parameters = "", string arguments = "", bool exists = true) =>
                writer.Line($"public override void {name}({parameters}) {(exists ? $"=> owner.{names.Own(name)}({arguments});" : "{ }")}");

            Forward("Aim", "bool shortest", "shortest");
            Forward("BeginRow", $"int kind, int handle, {Names.Runtime}TraceWriter trace", "kind - FirstKind, handle, trace");
            Array.ForEach(["CreateParts", "Start", "AdoptParts", "Wire", "WakeAll", "BeforeFlow", "AfterFlow", "RestartStatistics", "Close", "Finish"], name => Forward(name));
            writer.Line($"public override void Hold(bool all) {{ if (all) owner.{names.Own("HoldEverything")}();{(averages.HasUnseen ? $" else owner.{names.Own("HoldUnseen")}();" : "")} }}");
            Forward("Scan", arguments: $"owner.{names.Part}.Trace, null", exists: graph.Activities.Count > 0);
            Forward("TestStop", exists: graph.StopWhen is not null);
            Forward("Report", $"{Names.Runtime}StatisticsSink sink", "sink");
            Forward("Sample", $"{Names.Runtime}StatisticsSink sink", "sink");
            Forward("WriteState", $"{Names.Runtime}TraceWriter trace", "trace");
            Forward("TestInvariants", $"{Names.Runtime}InvariantTester invariants", "invariants", graph.Invariants.Count > 0);
        }
    }

    // A derived class reaches an inherited event through these.
    private void WriteEntryPoints(CodeWriter writer, EventPlan e)
    {
        EventSignature signature = e.Routine.Signature;
        string parameters = string.Concat(Signatures.WithDefaults(signature, keepParams: true).Select(parameter => ", " + parameter));
        (string delay, string priority, string site, string all) = (names.Own("delay"), names.Own("priority"), names.Own("site"), names.Own("all"));
        string header = Names.Hidden + " protected ";
        writer.Gap();
        writer.Line($"{header}void {Names.InheritedSchedule(e.Name)}(double {delay}, int {priority}, int {site}{parameters}) => {emission.Storage.Schedule(e.Name, delay, priority, site, Signatures.Pass(signature))};");
        foreach (string? match in e.HasArguments ? [null, Signatures.Pass(signature)] : new string?[] { null })
        {
            string cancel = emission.Storage.Cancel(e.Name, EdgeAction.Cancel, match);
            writer.Line($"{header}bool {Names.InheritedCancel(e.Name, match is not null)}(bool {all}{(match is null ? "" : parameters)}) {{ if (!{cancel}) return false; while ({all} && {cancel}) {{ }} return true; }}");
        }
    }
}
