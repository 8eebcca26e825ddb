using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes an event's parameters as the lists that generated methods need.</summary>
internal static class Signatures
{
    public static string Declare(EventSignature signature) => string.Join(", ", signature.Parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"));

    public static IEnumerable<string> WithDefaults(EventSignature signature, bool keepParams) => signature.Parameters.Select(parameter =>
        $"{(keepParams && parameter.IsParams ? "params " : "")}{parameter.Type} {parameter.Name}"
        + (parameter.Default is { } value ? " = " + value : !keepParams && parameter.IsParams && signature.Parameters.Any(other => other.Default is not null) ? " = default" : ""));

    /// <summary>The arguments that pass the parameters on, from locals or from a record.</summary>
    public static string Pass(EventSignature signature, string? record = null) =>
        string.Join(", ", signature.Parameters.Select(parameter => record is null ? parameter.Name : $"{record}.{parameter.Name}"));

    /// <summary>A name for a parameter of ours beside the event's own.</summary>
    public static string Beside(EventSignature signature, string name) =>
        signature.Parameters.Any(parameter => parameter.Name == name) ? Beside(signature, name + "_") : name;
}
