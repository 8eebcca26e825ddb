using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>What is known of a model before it runs.</summary>
/// <param name="Name">The class's own name.</param>
/// <param name="FullName">The name with its namespace and containing types.</param>
/// <param name="Until">The default end time, or infinity for none.</param>
/// <param name="Warmup">The default warm-up time.</param>
/// <param name="CanStop">Whether the model has a stop condition or calls <c>Stop()</c>.</param>
/// <param name="StartName">The start routine's name, for the first row of a trace.</param>
/// <param name="Parameters">The inputs that may be set, in the order declared.</param>
/// <param name="Sites">Finds the place in the source that a site number stands for.</param>
/// <param name="Create">Makes a fresh model, or is null where that needs arguments.</param>
/// <param name="HasInvariants">Whether a checked run has anything to test.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record ModelInfo(
    string Name,
    string FullName,
    double Until,
    double Warmup,
    bool CanStop,
    string StartName,
    IReadOnlyList<ModelParameter> Parameters,
    SiteTable Sites,
    Func<IModel>? Create,
    bool HasInvariants = false)
{
    /// <summary>The fields that hold its parts.</summary>
    public IReadOnlyList<PartInfo> Parts { get; init; } = [];

    /// <inheritdoc cref="ModelAttribute.TimeUnit"/>
    public TimeUnit TimeUnit { get; init; }

    /// <inheritdoc cref="ModelAttribute.HoursPerDay"/>
    public double HoursPerDay { get; init; } = 24;

    /// <summary>Adds what a base module has.</summary>
    public ModelInfo Inheriting(ModelInfo parent) => this with
    {
        Parameters = [.. parent.Parameters, .. Parameters],
        Parts = [.. parent.Parts, .. Parts],
        CanStop = CanStop || parent.CanStop,
        HasInvariants = HasInvariants || parent.HasInvariants,
    };

    /// <summary>Itself and the classes of its parts at any depth, each with what stands before its members' names.</summary>
    internal IEnumerable<(string Prefix, ModelInfo Info)> WithParts(string prefix = "", ModelInfo[]? above = null) => Parts
        .Where(part => above?.Contains(part.Module()) != true)
        .SelectMany(part => part.Module().WithParts($"{prefix}{part.Name}{(part.IsArray ? "[*]" : "")}.", [.. above ?? [], part.Module()]))
        .Prepend((prefix, this));
}
