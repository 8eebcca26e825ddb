using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the members that a user's code calls: the built-ins, <c>ScheduleX</c>, <c>CancelX</c>, <c>Run</c> and <c>Replicate</c>.</summary>
internal sealed class SurfaceEmitter(ModelSurface surface, StorageCalls? storage)
{
    private const string Unbuilt = "throw new global::System.InvalidOperationException(\"The model was not compiled. It may use a type that another source generator makes, which generators cannot see.\")";

    private const string RunParameters =
        $"{Names.Api}.RunOptions? options = null, global::System.IProgress<{Names.Api}.RunProgress>? progress = null, global::System.Threading.CancellationToken cancellationToken = default";

    private readonly Names names = new(surface.Prefix, inPart: surface.Module is not null);

    /// <summary>The surface of a model that has no simulator, so that the code that uses it still binds.</summary>
    public static IEnumerable<GeneratedFile> EmitWithStubs(ModelSurface surface)
    {
        if (!surface.IsModel)
        {
            return [new SurfaceEmitter(surface, null).Emit()];
        }

        CodeWriter writer = CodeWriter.ForFile();
        using (writer.OpenModel(surface.Type, FileScope.Bare(surface.Type), $" : {Names.Runtime}IModel"))
        {
            writer.Line($"{Names.Runtime}ModelInfo {Names.Runtime}IModel.Info => {Unbuilt};");
            writer.Line($"ref {Names.Runtime}Engine {Names.Runtime}IModel.Engine => {Unbuilt};");
            string[] methods =
            [
                "Start()", "Advance()", $"Advance({Names.Runtime}TraceWriter? trace, {Names.Runtime}InvariantTester? invariants)", $"WriteState({Names.Runtime}TraceWriter trace)",
                "RestartStatistics()", "Finish()", $"Report({Names.Runtime}StatisticsSink sink)",
            ];
            writer.Lines(methods.Select(method => $"void {Names.Runtime}IModel.{method} => {Unbuilt};"));
        }

        return [new GeneratedFile(surface.Type.FileName + ".g.cs", writer.ToString()), new SurfaceEmitter(surface, null).Emit()];
    }

    public GeneratedFile Emit()
    {
        CodeWriter writer = CodeWriter.ForFile();
        using (writer.OpenModel(surface.Type, FileScope.Bare(surface.Type)))
        {
            WriteRunMethods(writer);
            WriteModuleMembers(writer);
            foreach (EventSignature signature in surface.CodedEvents)
            {
                WriteEdgeMethods(writer, signature, inSim: false);
            }

            foreach (EventSignature signature in surface.CodedActivities)
            {
                WriteActivityMethods(writer, signature, inSim: false);
            }

            writer.Gap();
            writer.Line("// The simulator runs copies of the model's methods, in which each draw has a stream in a field.");
            writer.Line("// These serve the code that has no copy.");
            WriteBuiltIns(writer, surface.BuiltIns.Where(builtIn => surface.IsFree(builtIn.Name)), "private", builtIn => storage is null ? null : Shortcut(builtIn));
            WriteSim(writer);
        }

        return new GeneratedFile(surface.Type.FileName + "-BuiltIns.g.cs", writer.ToString());
    }

    private void WriteRunMethods(CodeWriter writer)
    {
        const string Rest = "options, progress, cancellationToken";
        string type = surface.Type.Reference;
        if (surface.IsModel && surface.IsFree("Run"))
        {
            writer.Line("/// <summary>Runs this object once, and leaves it in its final state.</summary>");
            writer.Line($"public {Names.Api}.RunResult Run({RunParameters}) =>");
            writer.Line($"    {Names.Api}.Simulator.Run(this, {Rest});");
        }

        if (surface.IsModel && surface.IsFree("Replicate") && surface.CanCreate)
        {
            writer.Gap();
            writer.Line("/// <summary>Runs replications, each on a fresh object that <paramref name=\"configure\"/> has set up.</summary>");
            writer.Line($"public static {Names.Api}.RunResult Replicate(global::System.Action<{type}>? configure, {RunParameters}) =>");
            writer.Line($"    {Names.Api}.Simulator.Replicate(() => {{ {type} model = new(); configure?.Invoke(model); return model; }}, {Rest});");
            writer.Gap();
            writer.Line("/// <summary>Runs replications, each on a fresh object.</summary>");
            writer.Line($"public static {Names.Api}.RunResult Replicate({RunParameters.Replace("? options = null", " options")}) =>");
            writer.Line($"    {Names.Api}.Simulator.Replicate(() => new {type}(), {Rest});");
        }
    }

    private void WriteModuleMembers(CodeWriter writer)
    {
        if (surface.Module is not { } module)
        {
            return;
        }

        string Body(string expression) => storage is null ? Unbuilt : expression;
        writer.Gap();
        writer.Lines(module.Outputs.Select(output => $"{output.Modifiers}partial void {Literals.Identifier(output.Name)}({Signatures.Declare(output.Signature)}) => "
            + $"{Body($"{names.Sender(output.Name)}.Send({names.Hub}, {PortEmitter.MessageOf(output.Signature)})")};"));
        writer.Lines(!surface.IsFree("Connect") ? [] :
        [
            "/// <summary>In a start routine: connects two ports, as the attribute does, with a constant delay if one is given.</summary>",
            $"private void Connect(string from, string to, double? after = null) => {Body(names.Part + ".ConnectLater(from, to, after)")};",
        ]);
        writer.Lines(!module.HasStates || !surface.IsFree("Elapsed") ? [] :
        [
            "/// <summary>The time since the current state was entered.</summary>",
            $"private double Elapsed => {Body($"{names.Now} - {names.EnteredAt}")};",
        ]);
    }

    private void WriteEdgeMethods(CodeWriter writer, EventSignature signature, bool inSim)
    {
        (string modifiers, string owner) = Placing(inSim);
        string arguments = Signatures.Pass(signature);
        if (inSim || surface.IsFree("Schedule" + signature.Name))
        {
            string after = Signatures.Beside(signature, "after");
            string priority = Signatures.Beside(signature, "priority");
            string[] parameters =
            [
                $"double {after}" + (signature.Parameters.All(parameter => parameter.Default is not null) ? " = 0" : ""),
                .. Signatures.WithDefaults(signature, keepParams: false),
                $"int {priority} = 0",
            ];
            string? body = storage?.Schedule(signature.Name, after, $"{Names.Runtime}EventOrder.Checked({priority})", $"{Names.Runtime}SiteTable.Unknown", arguments, owner);
            writer.Gap();
            writer.Line($"/// <summary>Schedules {signature.Name} after a delay.</summary>");
            writer.Line($"{modifiers} void Schedule{signature.Name}({string.Join(", ", parameters)}) =>");
            writer.Line($"    {body ?? Unbuilt};");
        }

        WriteCancelMethods(writer, signature, inSim, "earliest pending " + signature.Name);
    }

    private void WriteActivityMethods(CodeWriter writer, EventSignature signature, bool inSim)
    {
        (string modifiers, string owner) = Placing(inSim);
        if (inSim || surface.IsFree("List" + signature.Name))
        {
            string? call = storage is null ? Unbuilt : storage.List(signature.Name, Signatures.Pass(signature), owner);
            writer.Gap();
            writer.Line($"/// <summary>Puts {signature.Name} on the candidate list, if the model has one.</summary>");
            writer.Line($"{modifiers} void List{signature.Name}({string.Join(", ", Signatures.WithDefaults(signature, keepParams: true))}) {(call is null ? "{ }" : $"=> {call};")}");
        }

        WriteCancelMethods(writer, signature, inSim, $"oldest {signature.Name} in progress");
    }

    private (string Modifiers, string Owner) Placing(bool inSim) => inSim ? ("public static", $"{Names.Runtime}Running.Model<{surface.Type.Reference}>().") : ("private", "");

    private void WriteCancelMethods(CodeWriter writer, EventSignature signature, bool inSim, string target)
    {
        (string modifiers, string owner) = Placing(inSim);
        string arguments = Signatures.Pass(signature);
        foreach (string? match in !inSim && !surface.IsFree("Cancel" + signature.Name) ? [] : signature.Parameters.Count == 0 ? [null] : new[] { null, arguments })
        {
            writer.Gap();
            writer.Line($"/// <summary>Cancels the {target}{(match is null ? "" : " with these arguments")}, and tells whether there was one.</summary>");
            writer.Line($"{modifiers} bool Cancel{signature.Name}({(match is null ? "" : Signatures.Declare(signature))}) => "
                + $"{storage?.Cancel(signature.Name, EdgeAction.Cancel, match, owner) ?? Unbuilt};");
        }
    }

    // The body of a built-in that need not ask which run is in progress, or that must say which part is drawing.
    private string? Shortcut(BuiltIn builtIn) => builtIn.Name switch
    {
        "Now" => $"=> {names.Now};",
        "Delay" => $"=> {names.Hub}.Flows.Delay{builtIn.Arguments};",
        _ when !surface.IsModel && builtIn.Arguments.EndsWith("file)", StringComparison.Ordinal) => $"{{ using ({names.Part}.TakeTurn()) return {Names.Api}.Sim.{builtIn.Name}{builtIn.Arguments}; }}",
        _ => null,
    };

    private static void WriteBuiltIns(CodeWriter writer, IEnumerable<BuiltIn> builtIns, string modifiers, Func<BuiltIn, string?>? bodyOf = null)
    {
        foreach (BuiltIn builtIn in builtIns)
        {
            writer.Gap();
            writer.Line($"/// <inheritdoc cref=\"{Names.Api}.Sim.{builtIn.Name}\"/>");
            writer.Line($"{(builtIn.Formula is null || bodyOf is null ? modifiers : modifiers + " static")} {builtIn.Type} {builtIn.Name}{builtIn.Parameters}");
            writer.Line($"    {(builtIn.Formula is { } formula ? $"=> {formula};" : bodyOf?.Invoke(builtIn) ?? $"=> {Names.Api}.Sim.{builtIn.Name}{builtIn.Arguments};")}");
        }
    }

    // The runtime's Sim knows no events, so a model that has taken the name of an edge method gets a Sim of its own.
    private void WriteSim(CodeWriter writer)
    {
        EventSignature[] hidden = [.. surface.CodedEvents.Where(e => !surface.IsFree("Schedule" + e.Name) || !surface.IsFree("Cancel" + e.Name))];
        EventSignature[] hiddenActivities = [.. surface.CodedActivities.Where(a => !surface.IsFree("List" + a.Name) || !surface.IsFree("Cancel" + a.Name))];
        if (hidden.Length + hiddenActivities.Length > 0 && surface.Module is null && surface.IsFree("Sim"))
        {
            using (writer.Member("private static class Sim"))
            {
                Array.ForEach(hidden, signature => WriteEdgeMethods(writer, signature, inSim: true));
                Array.ForEach(hiddenActivities, signature => WriteActivityMethods(writer, signature, inSim: true));
                WriteBuiltIns(writer, surface.BuiltIns, "public static");
            }
        }
    }
}
