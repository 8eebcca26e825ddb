namespace Compiled.Simulation.CompilerServices;

// What happens to every part once in a run, or once in a row of the trace.
public sealed partial class Hub
{
    private readonly List<Layer> bySite = [];
    private readonly List<Part> parts = [];
    private readonly HashSet<PartSetting> applied = new(ReferenceEqualityComparer.Instance);
    private Layer[] layers = [];

    internal List<PartSetting> Settings { get; } = [];

    /// <summary>Starts the model and its parts, parent first, and then connects them.</summary>
    public void Start(IModule model)
    {
        new Part(this, model, null, "").Start();
        if (Settings.Find(setting => !applied.Contains(setting)) is { } unmatched)
        {
            throw unmatched.Unmatched();
        }

        layers = [.. parts.SelectMany(part => part.Layers)];
        Connect();
        needs = layers.Aggregate(LayerNeeds.None, (all, layer) => all | layer.Needs) & ~(LayerNeeds.ObservingFlows | LayerNeeds.ChangingCapacities);
        holding = (needs & LayerNeeds.ReachesIntoParts) != 0 ? layers : Needing(LayerNeeds.Holding);
        scanning = Needing(LayerNeeds.Scanning);
        polling = (needs & LayerNeeds.ReachesIntoParts) != 0 ? Needing(LayerNeeds.Scanning | LayerNeeds.ObservingFlows) : Needing(LayerNeeds.Polling);
        stopping = Needing(LayerNeeds.StopTest).FirstOrDefault();
        for (int place = 0; place < scanning.Length; place++)
        {
            scanning[place].ScanPlace = place;
        }

        agenda = new MarkSet(scanning.Length);
        agenda.AddAll();
        stopping?.TestStop();
    }

    /// <inheritdoc cref="IModel.RestartStatistics"/>
    public void RestartStatistics()
    {
        Array.ForEach(layers, layer => layer.RestartStatistics());
        flows?.RestartStatistics();
    }

    /// <summary>Closes every time average, then runs the finish routines, children first.</summary>
    public void Finish()
    {
        Array.ForEach(layers, layer => layer.Close());
        parts[0].Finish();
    }

    /// <inheritdoc cref="IModel.Report"/>
    public void Report(StatisticsSink sink)
    {
        HandOver(sink, static (layer, sink) => layer.Report(sink));
        flows?.End(sink);
    }

    /// <inheritdoc cref="IModel.Sample"/>
    public void Sample(StatisticsSink sink) => HandOver(sink, static (layer, sink) => layer.Sample(sink));

    /// <inheritdoc cref="IModel.WriteState"/>
    public void WriteState(TraceWriter trace)
    {
        Array.ForEach(layers, layer => layer.WriteState(trace.InPart(layer.Part.Prefix)));
        flows?.WriteState(trace);
    }

    /// <inheritdoc cref="IModel.TestInvariants"/>
    public void TestInvariants(InvariantTester tester) => Array.ForEach(layers, layer => layer.TestInvariants(tester));

    internal int AddSites(Layer layer)
    {
        bySite.AddRange(Enumerable.Repeat(layer, layer.Info.Sites.Count));
        ObservesFlows |= (layer.Needs & LayerNeeds.ObservingFlows) != 0;
        ChangesCapacities |= (layer.Needs & LayerNeeds.ChangingCapacities) != 0;
        return bySite.Count - layer.Info.Sites.Count;
    }

    /// <summary>Each part has its own numbers for its sites, so a site tells which part is running.</summary>
    internal Layer LayerOf(int site) => bySite[Math.Max(site, 0)];

    internal void Join(Part part, IModule module)
    {
        parts.Add(part);
        foreach (PartSetting setting in Settings.Where(setting => setting.Matches(part.Path)))
        {
            setting.Apply(module);
            applied.Add(setting);
        }
    }

    private void HandOver(StatisticsSink sink, Action<Layer, StatisticsSink> figures)
    {
        foreach (Layer layer in layers)
        {
            sink.Prefix = layer.Part.Prefix;
            figures(layer, sink);
        }

        flows?.Report(sink);
        sink.Prefix = null;
    }

    private Layer[] Needing(LayerNeeds need) => Array.FindAll(layers, layer => (layer.Needs & need) != 0);

    private void Connect()
    {
        foreach (Part part in parts)
        {
            part.Layers.ForEach(layer => layer.Wire());
            part.Wiring.Close();
        }

        foreach (Part part in parts)
        {
            if (part.Wiring.Ports.FirstOrDefault(port => port.IsOnLoop()) is { } port)
            {
                Engine.Site = part.Layers[^1].FirstSite;
                throw Cells.Fault($"The connections from '{part.Prefix}{port.Name}' go round in a loop, so a message would be passed on for ever.");
            }
        }
    }
}
