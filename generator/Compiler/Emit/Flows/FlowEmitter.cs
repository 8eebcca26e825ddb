using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes a class's sources, the tests of its conditions, and what surrounds each step of its flows.</summary>
internal sealed class FlowEmitter(Emission emission, AverageEmitter averages)
{
    private readonly Names names = emission.Names;
    private readonly FlowGraph? flows = emission.Graph.Composition?.Flows;

    /// <summary>Whether a step of a flow needs anything before or after it.</summary>
    public bool Observes => Before.Any() || After.Any();

    private string Run => names.Hub + ".Flows";

    // A flow that the compiler has not seen may change anything.
    private IEnumerable<string> Before => flows is null ? [.. averages.HoldEverything(), .. Wakes.All(emission), .. RoutineEmitter.Share(emission)]
        : [.. RoutineEmitter.Share(emission), .. averages.Before(flows.Effects), .. Wakes.After(emission, Step)];

    private IEnumerable<string> After => flows is null ? [] : averages.After(Step);

    private Routine Step => new(new EventSignature("", default), "", default, flows!.Effects, emission.Graph.Place, 0);

    public IEnumerable<string> Setup() => flows?.Conditions.Select(condition =>
        $"{condition.Field} = new({Run}, isPolled: {Literals.Of(condition.IsPolled)}, isAlike: {Literals.Of(condition.IsAlike)}, {(Compares(condition) ? condition.Field + "HasChanged" : "null")});") ?? [];

    /// <summary>Comes before the start routine, after it and at the end, since any code may make a facility.</summary>
    public IEnumerable<string> Adopt() => flows is null ? [] : [names.Own("AdoptFacilities") + "();"];

    public IEnumerable<string> CheckStations() => flows?.Stations.Select(use => $"{names.Engine}.Site = {emission.Site(use.Routine, use.Place)}; {Names.Runtime}StationChecks.Require("
        + $"{use.Member}, {(use.From is null ? "null" : Literals.Of(use.From))}, {(use.To is null ? "null" : Literals.Of(use.To))}, {(use.Length is { } length ? Literals.Of(length) : "null")});") ?? [];

    public IEnumerable<string> OpenSources() => flows?.Sources.Select((_, i) => $"new {SourceClass(i)}(this).Open();") ?? [];

    public void Write(CodeWriter writer)
    {
        emission.WriteMethod(writer, "private void " + names.Own("BeforeFlow"), Before);
        emission.WriteMethod(writer, "private void " + names.Own("AfterFlow"), After);
        if (flows is null)
        {
            return;
        }

        emission.WriteMethod(writer, "private void " + names.Own("AdoptFacilities"), flows.Facilities.Select(member =>
            Values.ForEach(member, (facility, at) => $"{Run}.Adopt({facility}, {names.Part}, {emission.Label(member.Name)}{at});")));
        foreach (WaitCondition condition in flows.Conditions)
        {
            WriteTest(writer, condition);
        }
    }

    public void WriteUserCode(CodeWriter writer, int scope)
    {
        foreach ((FlowSource source, int number) in flows?.Sources.Select((source, i) => (source, i)).Where(pair => pair.source.Scope == scope) ?? [])
        {
            WriteSource(writer, source, number);
        }
    }

    private static bool Compares(WaitCondition condition) => condition is { IsPolled: false, Compared.Count: > 0 };

    private string SourceClass(int number) => names.Own("Source" + Literals.Of(number));

    private static void WriteTest(CodeWriter writer, WaitCondition condition)
    {
        writer.Line($"private {Names.Runtime}Test<{condition.StateType}> {condition.Field} = null!;");
        if (!Compares(condition))
        {
            return;
        }

        (string Copy, string Value)[] pairs = [.. condition.Compared.Select(variable => ($"{condition.Field}_{variable.Name}", "this." + Literals.Identifier(variable.Name)))];
        writer.Lines(condition.Compared.Select((variable, i) => $"private {variable.ElementType} {pairs[i].Copy};"));
        using (writer.Member($"private bool {condition.Field}HasChanged()"))
        {
            writer.Line($"if ({string.Join(" && ", pairs.Select(pair => $"{pair.Copy} == {pair.Value}"))}) return false;");
            writer.Lines(pairs.Select(pair => $"{pair.Copy} = {pair.Value};").Append("return true;"));
        }
    }

    private void WriteSource(CodeWriter writer, FlowSource source, int number)
    {
        string Part(string name) => names.Own($"{name}{Literals.Of(number)}");
        string Or(Code? code, string name, string otherwise) => code is null ? otherwise : $"owner.{Part(name)}()";
        (Code? Code, string Type, string Name)[] parts =
        [
            (source.Call, Names.Api + ".Flow", "Create"), (source.Every, "double", "Every"), (source.First, "double", "First"), (source.Batch, "int", "Batch"),
            (source.Limit, "long", "Limit"), (source.Rate, Names.Api + ".Timetable", "Rate"), (source.Scale, "double", "Scale"),
        ];
        foreach ((Code? code, string type, string name) in parts.Where(part => part.Code is not null))
        {
            writer.Mapped(code!.Place, $"{Names.Inline} private {type} {Part(name)}() => {code.Text};");
        }

        string gap = source.Rate is null ? Or(source.Every, "Every", "0") : $"Stretch(owner.{Part("Rate")}(), owner.{source.RateStream}.Exp(1), {Or(source.Scale, "Scale", "1")})";
        string site = emission.Site(source.Method, source.Place);
        using (writer.Member($"private sealed class {SourceClass(number)}({emission.Graph.Surface.Type.Reference} owner) : {Names.Runtime}EntitySource(owner.{names.Layer}, {emission.Label(source.Kind)}, owner.{site})"))
        {
            writer.Lines(
                $"protected override double First() => {Or(source.First, "First", source.Rate is null ? "0" : "Gap()")};",
                $"protected override double Gap() => {gap};",
                $"protected override int Batch() => {Or(source.Batch, "Batch", "1")};",
                $"protected override long Limit() => {Or(source.Limit, "Limit", source is { Every: null, Rate: null } ? "1" : "long.MaxValue")};",
                $"protected override {Names.Api}.Flow Create() => owner.{Part("Create")}();");
        }
    }
}
