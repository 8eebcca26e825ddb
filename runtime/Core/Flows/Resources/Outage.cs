using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

/// <summary>The time that a resource is down. Dispose it to end that.</summary>
public readonly struct Outage : IDisposable
{
    private readonly OutageDesk? desk;
    private readonly long token;

    internal Outage(OutageDesk desk, long token) => (this.desk, this.token) = (desk, token);

    /// <summary>Puts the resource back to work, unless that has been done.</summary>
    public void Dispose() => desk?.End(token);
}
