using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Makes the entities of one <c>[Source]</c>. The generated class adds its expressions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class EntitySource : Handler
{
    private readonly FlowRun run;
    private readonly Layer layer;
    private readonly Census? entities;
    private readonly string name;
    private readonly int kind;
    private readonly int site;
    private long left;

    /// <summary>Joins a run.</summary>
    protected EntitySource(Layer layer, string name, int site)
    {
        (run, this.layer, this.name, this.site) = (layer.Part.Hub.Flows, layer, name, site);
        (entities, kind) = (run.KindOf(layer.Part, name), run.Hub.AddKind(this, this));
    }

    /// <summary>Schedules the first arrival.</summary>
    public void Open()
    {
        run.Engine.Site = site;
        left = Limit() is >= 0 and long limit ? limit : throw new SiteException("The source's Limit is negative.", site);
        if (left > 0)
        {
            run.Engine.Schedule(kind, First(), 0, site);
        }
    }

    /// <summary>Schedules the next arrival, and then runs each new entity up to its first wait.</summary>
    public sealed override void Run(object part, int handle)
    {
        Hub hub = run.Hub;
        TraceWriter? trace = hub.IsWatched ? layer.Part.Trace : null;
        trace?.BeginRow(hub.Engine.Now, name);
        hub.Engine.Site = site;
        if (hub.ObservesFlows)
        {
            layer.BeforeFlow();
        }

        if (--left > 0)
        {
            hub.Schedule(kind, Gap(), 0, site);
        }

        for (int count = Batch() is >= 0 and int size ? size : throw new SiteException("The source's Batch is negative.", site); count > 0; count--)
        {
            hub.Engine.Site = site;
            Frame strand = FlowRun.StrandOf(Create());
            run.Admit(strand, entities);
            trace?.Argument(strand.Number);
            run.RunToRest(strand);
        }

        if (hub.IsWatched)
        {
            hub.AfterRoutine();
        }
    }

    /// <summary>The time from now in which a schedule of rates adds up to an amount.</summary>
    protected double Stretch(Timetable rates, double amount, double scale) =>
        scale >= 0 ? rates.TimeToAccumulate(run.Now, amount / scale) : throw new SiteException("The source's Scale is negative or not a number.", site);

    /// <summary>The time of the first arrival.</summary>
    protected abstract double First();

    /// <summary>The time to the next.</summary>
    protected abstract double Gap();

    /// <summary>The entities in one arrival.</summary>
    protected abstract int Batch();

    /// <summary>The most arrivals.</summary>
    protected abstract long Limit();

    /// <summary>Calls the flow method.</summary>
    protected abstract Flow Create();
}
