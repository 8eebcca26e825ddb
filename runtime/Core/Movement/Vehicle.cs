namespace Compiled.Simulation;

/// <summary>One vehicle of a <see cref="Fleet"/>.</summary>
public sealed class Vehicle
{
    internal const string Loaded = nameof(Loaded);
    internal const string Empty = nameof(Empty);
    internal const string Handling = nameof(Handling);

    internal Vehicle(Fleet fleet, int index, int home) => (Fleet, Index, At) = (fleet, index, home);

    /// <summary>Its index in its fleet.</summary>
    public int Index { get; }

    /// <summary>The station that it has last reached.</summary>
    public string Station => Resource.Tell(Fleet.Layout.Stations[At]);

    /// <summary>What gives it failures or a timetable. A failure stops its trip. With a capacity of 0 it is halted: it finishes its ride, and takes no other.</summary>
    public Resource Resource { get; } = new() { MaxCapacity = 1, Reports = false };

    internal Fleet Fleet { get; }

    internal int At { get; set; }

    internal double Travelled { get; set; }
}
