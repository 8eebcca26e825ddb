using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>The events and activities that an edge or an arc can lead to, each with its name and parameters.</summary>
internal sealed class Destinations(TableProblems problems)
{
    private readonly Dictionary<string, TableRoutine> heads = [];
    private readonly Dictionary<string, List<string>> spellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> activityEndedBy = [];
    private readonly HashSet<string> activities = [];

    /// <summary>The names of all their parameters.</summary>
    public HashSet<string> ParameterNames { get; } = [];

    public TableRoutine this[string name] => heads[name];

    public bool IsActivity(string name) => activities.Contains(name);

    public void Add(TableRoutine head)
    {
        string name = head.Name.Name;
        heads[name] = heads.TryGetValue(name, out TableRoutine? other) ? throw head.Name.At.Error($"'{name}' is also the name of the event in cell {other.Name.At.Place.Cell}.", Rules.InvalidTable) : head;
        (spellings.TryGetValue(name, out List<string>? same) ? same : spellings[name] = []).Add(name);
        ParameterNames.UnionWith(head.Parameters.Cast<Mention>().Select(parameter => parameter.Name));
    }

    public void AddActivity(EventName name, IReadOnlyList<Expr> parameters, EventName? end)
    {
        Add(new TableRoutine(name, RoutineRole.Event, name.At, parameters, [], []));
        activities.Add(name.Name);
        activityEndedBy[end?.Name ?? ""] = name.Name;
    }

    /// <param name="kind">What the cell would usually name: "event" or "activity".</param>
    public TableRoutine Find(EventName written, string kind)
    {
        if (!heads.TryGetValue(written.Checked().Name, out TableRoutine? routine))
        {
            routine = spellings.TryGetValue(written.Name, out List<string>? same) && same is [string only] ? heads[only] : throw written.At.Error(
                activityEndedBy.TryGetValue(written.Name, out string? activity) ? $"'{written.Name}' is the end of '{activity}'. Name the activity."
                : $"There is no {kind} '{written.Name}'.{(Suggestions.For(written.Name, heads.Keys) is { Length: > 0 } hint ? hint : " Give it a row of its own.")}",
                Rules.UnknownEvent);
            problems.Add(Rules.WrongCase, written.At, $"There is no {kind} '{written.Name}', so this is read as '{routine.Name.Name}'.");
        }

        return routine.Role == RoutineRole.Event ? routine
            : throw written.At.Error($"'{routine.Name.Name}' runs once, by itself. It cannot be scheduled or cancelled.", Rules.UnknownEvent);
    }
}
