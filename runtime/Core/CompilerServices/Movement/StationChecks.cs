using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Tests the names and lengths that a model's source gives as constants, before its first event.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StationChecks
{
    /// <summary>Requires each station that is not null, and a way from the first to the second.</summary>
    public static void Require(Distances? layout, string? from, string? to, double? length) => _ = (from ?? to) is { } one ? layout?[one, to ?? one] : length;

    /// <inheritdoc cref="Require(Distances?, string?, string?, double?)"/>
    public static void Require(Fleet? fleet, string? from, string? to, double? length) => Require(fleet?.Layout, from, to, length);

    /// <summary>The same, and that an item fits.</summary>
    public static void Require(Conveyor? conveyor, string? from, string? to, double? length)
    {
        if (conveyor is not null)
        {
            conveyor.RequireWay(from is null ? 0 : conveyor.IndexOf(from), to is null ? int.MaxValue : conveyor.IndexOf(to));
            conveyor.Checked(length ?? conveyor.ItemLength);
        }
    }
}
