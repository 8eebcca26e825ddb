using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation;

/// <summary>One <c>--set</c>: read once, then applied to the model of every replication.</summary>
/// <param name="Parameter">What it sets.</param>
/// <param name="Index">The element, if it sets only one of an array.</param>
/// <param name="Value">The new value.</param>
internal sealed record Setting(ModelParameter Parameter, int? Index, object? Value)
{
    /// <summary>The parts that it is for, or null for the model itself.</summary>
    public string? Path { get; init; }

    /// <summary>Reads settings in order, and drops those that a later one replaces.</summary>
    public static Setting[] ParseAll(IEnumerable<string> texts, ModelInfo model)
    {
        List<Setting> settings = [];
        foreach (string text in texts)
        {
            Setting setting = Parse(text, model);
            settings.RemoveAll(earlier => earlier.Path == setting.Path && earlier.Parameter.Name == setting.Parameter.Name && (setting.Index is null || setting.Index == earlier.Index));
            settings.Add(setting);
        }

        return [.. settings];
    }

    public void ApplyTo(IModel model)
    {
        if (Path is null)
        {
            Set(model);
            return;
        }

        model.Engine.Hub!.Settings.Add(new PartSetting(Path, Parameter.Name + (Index is { } index ? Invariant($"[{index}]") : ""), Value, Set, () =>
            new UsageException($"--set {Path}.{Parameter.Name}: the model has no part {Path}. Parts are counted from 0.")));
    }

    // Arrays are copied: a replication may write to its own, and a default may be shared by all.
    private void Set(object owner) => Parameter.Set(owner, Index is { } index ? WithElement(owner, index) : Value is Array array ? array.Clone() : Value);

    private static Setting Parse(string text, ModelInfo model)
    {
        if (text.Split('=', 2) is not [string left, string value] || left.Trim() is not { Length: > 0 } target)
        {
            throw new UsageException($"--set: '{text}' is not of the form NAME=VALUE.");
        }

        string subject = $"--set {target}";
        int dot = model.Parts.Count == 0 || model.Parameters.Any(parameter => parameter.Name == target) ? -1 : target.LastIndexOf('.');
        (string? path, ModelInfo owner) = dot < 0 ? (null, model) : PartPaths.Follow(subject, target[..dot], model);
        return Parse(subject, target[(dot + 1)..], value, owner) with { Path = path };
    }

    private static Setting Parse(string subject, string target, string value, ModelInfo model)
    {
        int bracket = target.EndsWith(']') && !model.Parameters.Any(parameter => parameter.Name == target) ? target.LastIndexOf('[') : -1;
        ModelParameter parameter = Find(bracket < 0 ? target : target[..bracket], model);
        if (parameter.Type.GetElementType() is not { } element)
        {
            return bracket < 0
                ? new Setting(parameter, null, ParameterValues.Parse(subject, value, parameter.Type))
                : throw new UsageException($"{subject}: {parameter.Name} is not an array.");
        }

        return bracket < 0
            ? new Setting(parameter, null, ParseArray(subject, value, parameter, element))
            : new Setting(parameter, (int)Numbers.Whole(subject, target[(bracket + 1)..^1], 0, int.MaxValue), ParameterValues.Parse(subject, value, element));
    }

    private static ModelParameter Find(string name, ModelInfo model) =>
        model.Parameters.FirstOrDefault(parameter => parameter.Name == name) ?? throw new UsageException(
            model.WithParts().FirstOrDefault(part => part.Info.Parameters.Any(parameter => parameter.Name == name)).Prefix is { } prefix
            ? $"--set: {model.Name} has no parameter '{name}'. Did you mean '{prefix}{name}'?"
            : model.Parameters.Count == 0
            ? $"--set: {model.Name} has no parameters, so '{name}' cannot be set. Mark a field with [Parameter]."
            : $"--set: {model.Name} has no parameter '{name}'.{Spelling.Suggest(name, model.Parameters.Select(parameter => parameter.Name))}");

    private static Array ParseArray(string subject, string text, ModelParameter parameter, Type element)
    {
        string[] items = text.Length == 0 ? [] : text.Split(',', StringSplitOptions.TrimEntries);
        Array array = parameter.NewArray!(items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            array.SetValue(ParameterValues.Parse(subject, items[i], element), i);
        }

        return array;
    }

    private Array WithElement(object model, int index)
    {
        var current = (Array?)Parameter.Get(model);
        if (current is null || index >= current.Length)
        {
            throw new UsageException(Invariant(
                $"--set {Parameter.Name}[{index}]: {Parameter.Name} has {current?.Length ?? 0} elements, counted from 0. To change its length, give them all: --set {Parameter.Name}=a,b,c."));
        }

        var copy = (Array)current.Clone();
        copy.SetValue(Value, index);
        return copy;
    }
}
