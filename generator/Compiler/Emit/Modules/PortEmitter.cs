using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes a class's inputs and outputs.</summary>
internal sealed class PortEmitter(Emission emission)
{
    private readonly Names names = emission.Names;
    private readonly ModelGraph graph = emission.Graph;

    private IEnumerable<PortSignature> Inputs => graph.Composition!.Inputs;

    private IEnumerable<PortSignature> Outputs => graph.Surface.Module!.Outputs;

    public static string TypeOf(EventSignature port) => Packed(port, parameter => parameter.Type, Names.Runtime + "NoArguments");

    public static string MessageOf(EventSignature port) => Packed(port, parameter => parameter.Name, "default");

    public static IEnumerable<string> Unpack(EventSignature port, string message) =>
        port.Parameters.Select((_, i) => port.Parameters.Count == 1 ? message : $"{message}.Item{Literals.Of(i + 1)}");

    public IEnumerable<string> Setup() =>
    [
        .. Inputs.Select(input => $"part.Add({(HasRoutine(input) ? $"new {names.Own("Inlet_" + input.Name)}(this)" : $"new {Names.Runtime}Port<{TypeOf(input.Signature)}>({Literals.Of(input.Name)})")});"),
        .. Inputs.Where(HasMail).Select(input => $"{Mailbox(input.Signature)} = part.Hub.MailboxOf<{TypeOf(input.Signature)}>();"),
        .. Outputs.Select(output => $"{names.Outlet(output.Name)} = part.Add(new {Names.Runtime}Outlet<{TypeOf(output.Signature)}>(part.Hub, {Literals.Of(output.Name)}));"),
        $"{names.Own("Aim")}(shortest: false);",
    ];

    public void Write(CodeWriter writer)
    {
        writer.Gap();
        writer.Lines(Outputs.Select(output => $"private {Names.Runtime}Outlet<{TypeOf(output.Signature)}> {names.Outlet(output.Name)} = null!;"));
        writer.Lines(Outputs.Select(output => $"private {Names.Runtime}Sender<{TypeOf(output.Signature)}> {names.Sender(output.Name)};"));
        writer.Lines(Inputs.Where(HasMail).Select(input => $"private {Names.Runtime}Mailbox<{TypeOf(input.Signature)}> {Mailbox(input.Signature)} = null!;"));
        emission.WriteMethod(writer, "private void " + names.Own("Aim"), Outputs.Select(output => $"{names.Sender(output.Name)} = {names.Outlet(output.Name)}.Sender(shortest);"), ("bool", "shortest"));

        // Other assemblies cannot see private methods, so these tell them what each port carries.
        writer.Lines(Inputs.Select(port => (Mark: ModuleSurface.InputMark, port)).Concat(Outputs.Select(port => (Mark: ModuleSurface.OutputMark, port)))
            .Where(pair => pair.port.IsPublic && !graph.Surface.Module!.IsModel)
            .Select(pair => $"{Names.Hidden} public static void {pair.Mark}{pair.port.Name}({Signatures.Declare(pair.port.Signature)}) {{ }}"));
        writer.Lines(Inputs.Where(port => port.IsOptional && !graph.Surface.Module!.IsModel).Select(port => $"{Names.Hidden} public const bool {ModuleSurface.OptionalMark}{port.Name} = true;"));
        foreach (PortSignature input in Inputs.Where(HasRoutine))
        {
            WriteInlet(writer, input.Signature);
        }
    }

    private static string Packed(EventSignature port, Func<EventParameter, string> part, string none) =>
        port.Parameters.Count switch { 0 => none, 1 => part(port.Parameters[0]), _ => $"({string.Join(", ", port.Parameters.Select(part))})" };

    private bool HasRoutine(PortSignature input) => graph.Events.Any(routine => routine.Name == input.Name);

    private bool HasMail(PortSignature input) => HasRoutine(input) && input.Signature.Parameters.Count > 0;

    private string Mailbox(EventSignature input) => names.Own("mailbox_" + input.Name);

    private void WriteInlet(CodeWriter writer, EventSignature input)
    {
        string trace = names.Own("trace");
        string handler = names.Own("Take_" + input.Name);
        LayerEmitter.WriteHandler(writer, emission, handler, [
            .. input.Parameters.Count == 0 ? [] : new[] { $"var message = owner.{Mailbox(input)}.Take();" },
            $"owner.{names.Handler(input.Name)}({string.Join(", ", Unpack(input, "message"))});",
        ]);
        using (writer.Member($"private sealed class {names.Own("Inlet_" + input.Name)}({graph.Surface.Type.Reference} owner)",
            $"    : {Names.Runtime}Inlet<{TypeOf(input)}>(owner.{names.Hub}, {Literals.Of(input.Name)}, {handler}.Instance, owner)"))
        using (writer.Block($"public override void Receive({TypeOf(input)} message)"))
        {
            writer.Lines($"owner.{names.Own("Receive_" + input.Name)}({string.Join(", ", Unpack(input, "message"))});", "Forward(message);");
        }

        using (writer.Member($"private void {names.Own("Receive_" + input.Name)}({Signatures.Declare(input)})"))
        {
            writer.Line($"if (!{names.Hub}.TryCountMessage()) return;");
            using (writer.Block($"if ({names.Hub}.IsWatched && {names.Part}.Trace is {{ }} {trace})"))
            {
                writer.Line($"{trace}.BeginRow({names.Now}, {emission.RowLabel(emission.Plan[input.Name])});");
                writer.Lines(input.Parameters.Select(parameter => $"{trace}.Argument({parameter.Name});"));
            }

            writer.Lines($"{names.Handler(input.Name)}({Signatures.Pass(input)});", $"if ({names.Hub}.IsWatched) {names.Hub}.AfterRoutine();");
        }
    }
}
