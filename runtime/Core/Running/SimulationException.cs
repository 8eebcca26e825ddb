using System.Globalization;
using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>A model failed while it ran. <see cref="Exception.InnerException"/> is the cause.</summary>
public sealed class SimulationException : Exception
{
    internal SimulationException(string model, string @event, string? place, double clock, long seed, int replication, Exception cause)
        : base(Describe(model, @event, place, clock, seed, replication, cause), cause) =>
        (Model, Event, Place, Clock, Seed, Replication) = (model, @event, place, clock, seed, replication);

    /// <summary>The model's name.</summary>
    public string Model { get; }

    /// <summary>The routine that was running, or <c>set-up</c> for a constructor or the setting of a parameter.</summary>
    public string Event { get; }

    /// <summary>The source file and line, if known.</summary>
    public string? Place { get; }

    /// <summary>The simulated time.</summary>
    public double Clock { get; }

    /// <summary>The seed that reproduces the fault.</summary>
    public long Seed { get; }

    /// <summary>The replication, counted from 1. If several fail, it is the first of them.</summary>
    public int Replication { get; }

    private static string Describe(string model, string @event, string? place, double clock, long seed, int replication, Exception cause)
    {
        string at = place is null ? "" : $" at {place}";
        string what = cause is SiteException ? cause.Message : $"{cause.GetType().Name}: {cause.Message}";
        return string.Create(CultureInfo.InvariantCulture, $"{model} failed in {@event}{at} (clock {clock}, seed {seed}, replication {replication}): {what}");
    }
}
