using Compiled.Simulation.Compiler.Emit;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A model's unit of time. Its conversions are plain arithmetic, so they cost nothing and work in initializers.</summary>
internal sealed class TimeUnits(INamedTypeSymbol model)
{
    /// <summary>In the order of the runtime's enum, after None.</summary>
    public static readonly string[] All = ["Milliseconds", "Seconds", "Minutes", "Hours", "Days"];

    private readonly AttributeData? attribute = model.Attribute("Model");

    public double HoursPerDay => attribute?.Named("HoursPerDay") as double? ?? 24;

    /// <summary>Null for a module, or a model that names none.</summary>
    public string? Own => attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == "TimeUnit").Value.Value is int number ? All.ElementAtOrDefault(number - 1) : null;

    public string? Initializers => Own is { } own ? $"TimeUnit = {Names.Api}.TimeUnit.{own}, HoursPerDay = {Literals.Of(HoursPerDay)}" : null;

    /// <summary>The same arithmetic as the runtime's, or null if the name is no unit or the model has none.</summary>
    public string? FormulaOf(string unit) => Own is { } own && All.Contains(unit) && (LengthOf(unit), LengthOf(own)) is var (from, to)
        ? from >= to ? $"count * {Literals.Of(from / to)}" : $"count / {Literals.Of(to / from)}"
        : null;

    private double LengthOf(string unit) => new[] { 1, 1000, 60_000, 3_600_000, 3_600_000 * HoursPerDay }[Array.IndexOf(All, unit)];
}
