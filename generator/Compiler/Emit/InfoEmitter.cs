using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the description of a model that the runner and the command line read.</summary>
internal static class InfoEmitter
{
    /// <summary>Comes last, since it lists every site that the rest of the code has numbered.</summary>
    public static void Write(CodeWriter writer, Emission emission)
    {
        ModelGraph graph = emission.Graph;
        TypeShape type = graph.Surface.Type;
        writer.Gap();
        writer.Line(graph.Surface.IsModel
            ? $"{Names.Runtime}ModelInfo {Names.Runtime}IModel.Info => {emission.Names.Info};"
            : $"{Names.Hidden} public static {Names.Runtime}ModelInfo {Names.ModuleInfo} => {emission.Names.Info};");
        writer.Gap();
        writer.Lines(Names.Hidden, $"internal static readonly {Names.Runtime}ModelInfo {emission.Names.Info} = new{(graph.Composition is null ? "" : $" {Names.Runtime}ModelInfo")}(");
        writer.Lines(new[]
        {
            $"Name: {Literals.Of(type.Name)},",
            $"FullName: {Literals.Of(type.FullName)},",
            $"Until: {Literals.Of(graph.Until)},",
            $"Warmup: {Literals.Of(graph.Warmup)},",
            $"CanStop: {Literals.Of(graph.CanStop)},",
            $"StartName: {emission.Label(graph.Start?.Name ?? "Start")},",
            $"Parameters: new {Names.Runtime}ModelParameter[]",
            "{",
        }
        .Concat(graph.Parameters.Select(parameter => "    " + Describe(parameter, emission.Label(parameter.Name), type)))
        .Concat(
        [
            "},",
            "Sites: new(",
            .. SiteLines([.. emission.Sites]),
            $"Create: {(graph.Surface is { CanCreate: true, IsModel: true } ? $"static () => new {type.Reference}()" : "null")},",
            $"HasInvariants: {Literals.Of(graph.Invariants.Count > 0)}){Ending(emission)};",
        ])
        .Select(line => "    " + line));
    }

    private static string Ending(Emission emission) => emission.Graph.Composition is not { } composition ? (emission.Graph.Surface.TimeUnit is { } unit ? $" {{ {unit} }}" : "") : string.Concat(
        $" {{ Parts = [{string.Join(", ", composition.Parts.Select(part => $"new({emission.Label(part.Field.Name)}, {Literals.Of(part.IsArray)}, static () => {part.Type}.{Names.ModuleInfo})"))}]",
        emission.Graph.Surface.TimeUnit is { } given ? $", {given} }}" : " }",
        emission.Graph.Surface.Module!.Base is { } parent ? $".Inheriting({parent}.{Names.ModuleInfo})" : "");

    // A sum of thousands of strings would be too deep for the C# compiler.
    private static IEnumerable<string> SiteLines(string[] sites) => sites.Length > Emission.ItemsPerMethod
        ? [$"    {Literals.Of(string.Join("\n", sites))}),"]
        : sites.Select((site, i) => i < sites.Length - 1 ? $"    {Literals.Of(site + "\n")} +" : $"    {Literals.Of(site)}),");

    private static string Describe(Parameter parameter, string label, TypeShape type)
    {
        string member = $"(({type.Reference})model).{Literals.Identifier(parameter.Name)}{(parameter.IsCapacity ? ".Capacity" : "")}";
        return $"new({label}, typeof({parameter.Type}), {Literals.Of(parameter.Description)}, "
            + $"static model => {member}, static (model, value) => {member} = ({parameter.Type})value!"
            + (parameter.ElementType is { } element ? $", static length => new {element}[length])," : "),");
    }
}
