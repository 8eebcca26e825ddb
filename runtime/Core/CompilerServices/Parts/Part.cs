using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>One module in a run, or the model itself: its path, its streams, its ports and its children.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Part
{
    private readonly IModule module;
    private readonly string name;
    private readonly List<Part> children = [];
    private readonly List<Port> ports = [];
    private readonly Wiring wiring;
    private bool isAdopted;

    internal Part(Hub hub, IModule module, Part? parent, string name)
    {
        (Hub, this.module, this.name) = (hub, module, name);
        Path = parent?.Prefix + name;
        Prefix = parent is null ? null : Path + ".";
        Streams = parent is null ? hub.Engine.Streams : hub.Engine.Streams.OfPart(Path);
        wiring = new Wiring(this, children, ports);
        module.AddLayers(this);
    }

    /// <summary>The run that it belongs to.</summary>
    public Hub Hub { get; }

    /// <summary>Its own random streams.</summary>
    public StreamSet Streams { get; }

    /// <summary>The trace, ready for a row of this part, if there is one.</summary>
    public TraceWriter? Trace => Hub.Trace?.InPart(Prefix);

    internal string Name => name;

    internal string Path { get; }

    /// <summary>What stands before the names of its members.</summary>
    internal string? Prefix { get; }

    internal List<Layer> Layers { get; } = [];

    internal Wiring Wiring => wiring;

    /// <summary>Adds a port, and gives it back.</summary>
    public TPort Add<TPort>(TPort port)
        where TPort : Port
    {
        ports.Add(port);
        return port;
    }

    /// <summary>Makes this the running part until the result is disposed, so that a draw in a method that another part has called uses this one's streams.</summary>
    public Turn TakeTurn() => new(this);

    /// <summary>The length of an array of parts.</summary>
    public static int Count(int count, string field) => count >= 0 ? count : throw Cells.Fault(FormattableString.Invariant($"The number of parts in '{field}' is negative ({count})."));

    /// <summary>The numbers of a range, without its end.</summary>
    public static IEnumerable<int> Each(Range range) => range.Start.IsFromEnd || range.End.IsFromEnd
        ? throw Cells.Fault("A range of For needs an end, and cannot count from it with ^.")
        : Enumerable.Range(range.Start.Value, Math.Max(0, range.End.Value - range.Start.Value));

    /// <summary>Gives a module its place, so that the start routine can use it.</summary>
    public void Attach(IModule? child, string field, int index = -1) => _ = child is null ? null : PartOf(child, field, index);

    /// <summary>Makes a module a child for good.</summary>
    public void Adopt(IModule? child, string field, int index = -1)
    {
        Part part = PartOf(child ?? throw Cells.Fault($"The part '{NameOf(field, index)}' is null. Make it in the field's initializer or in the start routine."), field, index);
        part.isAdopted = !part.isAdopted ? true : throw UsedTwice(field, index);
        children.Add(part);
    }

    /// <summary>Connects two ports now, through a link if there is one.</summary>
    public void Connect(string from, string to, Func<Port>? link = null) => wiring.Connect(from, to, link is null ? null : _ => link());

    /// <summary>Connects two ports once every part exists.</summary>
    public void ConnectLater(string from, string to, double? after) => wiring.ConnectLater(from, to, after);

    internal void Start()
    {
        Hub.Join(this, module);
        Layers.ForEach(layer => layer.CreateParts());
        Layers.ForEach(layer => layer.Start());
        Layers.ForEach(layer => layer.AdoptParts());
        children.ForEach(child => child.Start());
    }

    internal void Finish()
    {
        children.ForEach(child => child.Finish());
        Layers.ForEach(layer => layer.Finish());
    }

    internal void ExpectAnyChange()
    {
        foreach (Layer layer in Layers)
        {
            layer.Hold(all: true);
            layer.WakeAll();
        }
    }

    private static string NameOf(string field, int index) => index < 0 ? field : field + new Subscript(index).ToString();

    private static SiteException UsedTwice(string field, int index) => Cells.Fault($"The module in '{NameOf(field, index)}' is already a part elsewhere. Each part needs an object of its own.");

    private Part PartOf(IModule child, string field, int index) => child.Part is not { } known ? new Part(Hub, child, this, NameOf(field, index))
        : known.Hub == Hub && known.Path == Prefix + NameOf(field, index) ? known
        : throw UsedTwice(field, index);

    /// <summary>See <see cref="TakeTurn"/>.</summary>
    public readonly ref struct Turn
    {
        private readonly Hub hub;
        private readonly int site;

        internal Turn(Part part)
        {
            (hub, site) = (part.Hub, part.Hub.Engine.Site);
            hub.Engine.Site = hub.LayerOf(site).Part == part ? site : part.Layers[0].FirstSite;
        }

        /// <summary>Gives the turn back.</summary>
        public void Dispose() => hub.Engine.Site = site;
    }
}
