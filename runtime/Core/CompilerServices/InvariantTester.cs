using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Tests the invariants of one replication, and turns the first that fails into a fault.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InvariantTester
{
    private readonly IModel model;

    internal InvariantTester(IModel model) => this.model = model;

    /// <summary>The invariant being read. The engine's own site stays on the event, so that a fault names both.</summary>
    public int Site;

    private string Name => model.Engine.Locate(model.Info, Site).Routine;

    /// <summary>Tests every invariant, in the order declared.</summary>
    public void TestAll()
    {
        try
        {
            model.TestInvariants(this);
        }
        catch (Exception cause) when (cause is not SiteException { Site: not SiteTable.Unknown })
        {
            throw new SiteException($"The invariant '{Name}' cannot be tested. {cause.GetType().Name}: {cause.Message}", Site, cause);
        }
    }

    /// <summary>Takes the value of the invariant at <see cref="Site"/>.</summary>
    public void Require(bool holds)
    {
        if (!holds)
        {
            throw new SiteException($"The invariant '{Name}' does not hold.", Site);
        }
    }
}
