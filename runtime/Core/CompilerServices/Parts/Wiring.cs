namespace Compiled.Simulation.CompilerServices;

/// <summary>Finds the ports that one part's connections name, and joins them. This happens once, at the start of a run.</summary>
internal sealed class Wiring(Part part, List<Part> children, List<Port> ports)
{
    private List<(string From, string To, double? After, int Site)>? requests;
    private Dictionary<string, Part>? byName;
    private bool isClosed;

    public IReadOnlyList<Port> Ports => ports;

    public void ConnectLater(string from, string to, double? after)
    {
        _ = part.Hub.Engine.After(after ?? 0, SiteTable.Unknown);
        (requests ??= []).Add(!isClosed ? (from, to, after, part.Hub.Engine.Site) : throw Cells.Fault("Connect can be called only in a start routine."));
    }

    public void Close()
    {
        isClosed = true;
        foreach ((string from, string to, double? after, int site) in requests ?? [])
        {
            part.Hub.Engine.Site = site;
            Connect(from, to, after is { } delay ? source => source.Delayed(part.Hub, delay) : null);
        }

        (requests, byName) = (null, null);
    }

    public void Connect(string from, string to, Func<Port, Port>? link)
    {
        foreach (Port source in Find(from, sends: true))
        {
            foreach (Port target in Find(to, sends: false))
            {
                Port? between = link?.Invoke(source);
                if (!(between is null ? source.TryFeed(target) : source.TryFeed(between) && between.TryFeed(target)))
                {
                    throw Cells.Fault($"'{from}' cannot be connected to '{to}': they carry different arguments.");
                }
            }
        }
    }

    private IEnumerable<Port> Find(string path, bool sends)
    {
        int dot = path.LastIndexOf('.');
        string name = path[(dot + 1)..];
        foreach (Part owner in dot < 0 ? [part] : PartsNamed(path[..dot]))
        {
            Port port = owner.Wiring.Ports.LastOrDefault(port => port.Name == name)
                ?? throw Cells.Fault($"There is no port '{path}'.{Spelling.Suggest(name, owner.Wiring.Ports.Select(port => port.Name))}");
            yield return dot < 0 || port.IsOutput == sends ? port : throw Cells.Fault($"'{path}' is an {(sends ? "input, so a connection cannot start" : "output, so a connection cannot end")} there.");
        }
    }

    private IEnumerable<Part> PartsNamed(string name)
    {
        byName ??= children.ToDictionary(child => child.Name);
        string array = name[..(name.IndexOf('[', StringComparison.Ordinal) + 1)];
        IEnumerable<Part> elements = children.Where(child => array.Length > 0 && child.Name.StartsWith(array, StringComparison.Ordinal));
        return name.EndsWith("[*]", StringComparison.Ordinal) ? elements
            : byName.TryGetValue(name, out Part? child) ? [child]
            : throw Cells.Fault($"There is no part '{name}' to connect." + (elements.Any()
                ? FormattableString.Invariant($" '{array[..^1]}' has {elements.Count()}, counted from 0.")
                : Spelling.Suggest(name, byName.Keys)));
    }
}
