using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the code that makes a class's parts and connects them. It loops over arrays, so its size does not depend on theirs.</summary>
internal sealed class PartEmitter(Emission emission)
{
    private readonly Names names = emission.Names;
    private readonly Composition composition = emission.Graph.Composition!;

    public void Write(CodeWriter writer)
    {
        emission.WriteMethod(writer, "private void " + names.Own("CreateParts"), composition.Parts.Select(part => $"{names.Own("Create_" + part.Field.Name)}();")
            .Prepend($"{names.IsShared} = {names.Layer}.IsShared;"));
        emission.WriteMethod(writer, "private void " + names.Own("AdoptParts"), composition.Parts.Select(part => $"{Blame(part)} {ForEach(part, "Adopt")}"));
        emission.WriteMethod(writer, "private void " + names.Own("Wire"), composition.Connections.Select((_, i) => $"{names.Own("Wire" + Literals.Of(i))}();"));
    }

    public void WriteUserCode(CodeWriter writer, int scope)
    {
        foreach (PartField part in composition.Parts.Where(part => part.Scope == scope))
        {
            WriteCreate(writer, part);
        }

        foreach ((Connection connection, int number) in composition.Connections.Select((connection, i) => (connection, i)).Where(pair => pair.connection.Scope == scope))
        {
            WriteWire(writer, connection, Literals.Of(number));
        }
    }

    private static string Member(PartField part) => "this." + Literals.Identifier(part.Field.Name);

    private static string PathOf(PortPath path) => path switch
    {
        { Index: { } index } => $"{Literals.Of(path.Part + "[")} + (int)({index.Text}) + {Literals.Of("]." + path.Port)}",
        _ => Literals.Of(path.Part is null ? path.Port : $"{path.Part}{(path.IsInArray ? "[*]" : "")}.{path.Port}"),
    };

    private string Blame(PartField part) => $"{names.Engine}.Site = {emission.Site(part.Field.Name, part.Field.Place)};";

    private string ForEach(PartField part, string verb) => part.IsArray
        ? $"for (int {names.Own("i")} = 0; {names.Own("i")} < {Member(part)}?.Length; {names.Own("i")}++) {names.Part}.{verb}({Member(part)}[{names.Own("i")}], {emission.Label(part.Field.Name)}, {names.Own("i")});"
        : $"{names.Part}.{verb}({Member(part)}, {emission.Label(part.Field.Name)});";

    private void WriteCreate(CodeWriter writer, PartField part)
    {
        using (writer.Member($"private void {names.Own("Create_" + part.Field.Name)}()"))
        {
            string i = names.Own("i");
            writer.Line(Blame(part));
            if (part.Count is { } count)
            {
                writer.Mapped(count.Place, $"global::System.Array.Resize(ref {Member(part)}, {Names.Runtime}Part.Count({count.Text}, {emission.Label(part.Field.Name)}));");
            }

            writer.Lines(!part.CanCreate ? []
                : part.IsArray ? [$"for (int {i} = 0; {i} < {Member(part)}?.Length; {i}++) {Member(part)}[{i}] ??= new {part.Type}();"]
                : part.Field.IsWritable ? [$"{Member(part)} ??= new {part.Type}();"]
                : []);
            writer.Line(ForEach(part, "Attach"));
        }
    }

    private void WriteWire(CodeWriter writer, Connection connection, string number)
    {
        string site = emission.Site("Connect", connection.Place);
        string[] variables = [.. connection.Loops.Select(loop => loop.Variable)];
        bool hasLink = connection is not { Condition: null, Delay: null };
        using (writer.Member($"private void {names.Own("Wire" + number)}()"))
        {
            writer.Line($"{names.Engine}.Site = {site};");
            foreach (ConnectionLoop loop in connection.Loops)
            {
                writer.Mapped(loop.Range.Place, $"foreach (int {loop.Variable} in {Names.Runtime}Part.Each({loop.Range.Text}))");
            }

            string link = hasLink ? $", () => new {names.Own("Link" + number)}({string.Join(", ", variables.Prepend("this"))})" : "";
            writer.Mapped(connection.Place, $"{names.Part}.Connect({PathOf(connection.From)}, {PathOf(connection.To)}{link});");
        }

        if (hasLink)
        {
            WriteLink(writer, connection, number, site, variables);
        }
    }

    private void WriteLink(CodeWriter writer, Connection connection, string number, string site, string[] variables)
    {
        string type = PortEmitter.TypeOf(connection.Message);
        string delay = names.Own("delay");
        string[] kept = [.. variables.Select((_, i) => "index" + Literals.Of(i))];
        string parameters = string.Join(", ", kept.Select(name => "int " + name).Prepend(emission.Graph.Surface.Type.Reference + " owner"));
        using (writer.Member($"private sealed class {names.Own("Link" + number)}({parameters}) : {Names.Runtime}Link<{type}>(owner.{names.Hub})"))
        using (writer.Block($"public override void Receive({type} message)"))
        {
            string passes = $"owner.{names.Own("Passes" + number)}({string.Join(", ", kept.Concat(PortEmitter.Unpack(connection.Message, "message")).Append("out double delay"))})";
            writer.Line($"if ({passes}) {(connection.Delay is null ? "Forward(message)" : $"Delay(message, delay, {Names.Runtime}SiteTable.Unknown)")};");
        }

        IEnumerable<string> declared = variables.Select(name => "int " + name).Concat(connection.Message.Parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"));
        using (writer.Member($"private bool {names.Own("Passes" + number)}({string.Join(", ", declared.Append("out double " + delay))})"))
        {
            writer.Lines($"{names.Engine}.Site = {site};", $"{delay} = 0;");
            if (connection.Condition is { } condition)
            {
                writer.Mapped(condition.Place, $"if (!({condition.Text})) return false;");
            }

            if (connection.Delay is { } after)
            {
                writer.Mapped(after.Place, $"{delay} = {after.Text};");
            }

            writer.Line("return true;");
        }
    }
}
