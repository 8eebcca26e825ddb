using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>What the writers of one model's code share.</summary>
internal sealed class Emission
{
    // The JIT stops optimising a method that is too long, so long lists are spread over several.
    public const int ItemsPerMethod = 128;

    private readonly Dictionary<string, int> sites = [];
    private int parts;

    public Emission(Plan plan)
    {
        Plan = plan;
        Names = new Names(plan.Graph.Surface.Prefix, plan.Graph.NamedStreams, inPart: plan.Graph.Composition is not null);
        Storage = new StorageCalls(plan, Names);
        Scan = plan.Scan is { } scan ? new ScanEmitter(this, scan) : null;
        States = plan.Graph.Composition?.States is { } states ? new StateEmitter(this, states) : null;
    }

    public Plan Plan { get; }

    public ModelGraph Graph => Plan.Graph;

    public Names Names { get; }

    public StorageCalls Storage { get; }

    /// <summary>Null if the model has no activities.</summary>
    public ScanEmitter? Scan { get; }

    /// <summary>Null if the class has no state graph.</summary>
    public StateEmitter? States { get; }

    public bool InPart => Graph.Composition is not null;

    /// <summary>The lines of the runtime's site table, in the order of their numbers.</summary>
    public IEnumerable<string> Sites => sites.OrderBy(site => site.Value).Select(site => site.Key);

    /// <summary>What the results call a member, as a C# string.</summary>
    public string Label(string member) => Literals.Of(Graph.LabelOf(member));

    /// <summary>What a trace calls an event that is about to run, as a C# expression.</summary>
    public string RowLabel(EventPlan e) => States?.Accepts(e.Name) is { } accepts
        ? $"{accepts} ? {Literals.Of(Plan.LabelOf(e))} : {Literals.Of(Plan.LabelOf(e) + " (dropped)")}"
        : Literals.Of(Plan.LabelOf(e));

    /// <summary>The number by which a run-time fault names a place.</summary>
    public string Site(string routine, SourcePlace place)
    {
        string line = $"{Graph.LabelOf(routine)}\t{Literals.Comment(place.ToString())}";
        if (!sites.TryGetValue(line, out int number))
        {
            sites[line] = number = sites.Count;
        }

        return Names.Site(number);
    }

    /// <summary>Writes a method that is a list of statements, in parts if the list is long.</summary>
    /// <param name="parameter">Its one parameter's type and name, if it has one.</param>
    public void WriteMethod(CodeWriter writer, string header, IEnumerable<string> statements, (string Type, string Name)? parameter = null)
    {
        string declared = parameter is var (type, name) ? $"{type} {name}" : "";
        string[] lines = [.. statements];
        if (lines.Length > ItemsPerMethod)
        {
            var calls = new List<string>();
            for (int first = 0; first < lines.Length; first += ItemsPerMethod)
            {
                string part = Names.Own("Part" + Literals.Of(++parts));
                WriteMethod(writer, "private void " + part, lines.Skip(first).Take(ItemsPerMethod), parameter);
                calls.Add($"{part}({parameter?.Name});");
            }

            lines = [.. calls];
        }

        using (writer.Member($"{header}({declared})"))
        {
            writer.Lines(lines);
        }
    }
}
