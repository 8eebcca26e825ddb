using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>Writes the text of <c>--help</c>.</summary>
internal static class Help
{
    private const string Indent = "  ";

    public static void Write(TextWriter output, Arguments arguments, IReadOnlyList<ModelInfo> models)
    {
        ModelInfo? chosen = models.Count == 1 || arguments.Model is not null ? ModelChoice.Pick(models, arguments.Model) : null;
        output.WriteLine(chosen is null ? "Simulates one of this program's models." : $"Simulates {chosen.Name}.");
        output.WriteLine();
        output.WriteLine("Options:");
        Columns.Write(output, [.. arguments.Options.Select(option => new[] { $"{option.Name} {option.HelpName}", option.Description ?? "" })], Indent);
        foreach ((ModelInfo model, string name) in chosen is null ? models.Zip(ModelChoice.Names(models)) : [(chosen, chosen.Name)])
        {
            output.WriteLine();
            Describe(output, model, name);
        }
    }

    private static void Describe(TextWriter output, ModelInfo model, string name)
    {
        string until = double.IsFinite(model.Until) ? Invariant($"{model.Until}") : "none";
        string[][] ofParts = [.. model.WithParts().Skip(1).SelectMany(part => part.Info.Parameters, (part, parameter) => new[] { part.Prefix + parameter.Name, Explain(parameter) })];
        output.WriteLine(Invariant($"{name} (until {until}, warm-up {model.Warmup}) has {(model.Parameters.Count + ofParts.Length == 0 ? "no parameters." : "these parameters:")}"));
        string[]? defaults = DefaultsOf(model);
        Columns.Write(
            output,
            [.. model.Parameters.Select((parameter, i) => new[] { defaults is null ? parameter.Name : $"{parameter.Name} = {defaults[i]}", Explain(parameter) }), .. ofParts],
            Indent);
    }

    private static string[]? DefaultsOf(ModelInfo model)
    {
        try
        {
            IModel? instance = model.Parameters.Count == 0 ? null : model.Create?.Invoke();
            return instance is null ? null : [.. model.Parameters.Select(parameter => ParameterValues.ToText(parameter.Get(instance)))];
        }
        catch (Exception)
        {
            // Help must work for a model that does not. Running it reports the fault.
            return null;
        }
    }

    private static string Explain(ModelParameter parameter)
    {
        Type type = parameter.Type.GetElementType() ?? parameter.Type;
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type.IsEnum ? $"{parameter.Description} ({string.Join(", ", Enum.GetNames(type))})".TrimStart() : parameter.Description;
    }
}
