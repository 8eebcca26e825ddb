using System.Text;

namespace Benchmarks.Checking;

/// <summary>Writes a correct line of separately named stations, with an exact number of events.</summary>
internal static class TandemLine
{
    private const int PlainEvents = 3;
    private const int FailingEvents = 5;

    public static string AsClass(int events)
    {
        (List<Variable> variables, List<Event> routines) = Describe(events);
        var text = new StringBuilder("using Compiled.Simulation;\n\n[Model(Until = 1000)]\npublic partial class Line\n{\n");
        text.AppendJoin("", variables.Select(variable => $"    [{variable.Role}] int {variable.Name} = {variable.Initial};\n"));
        text.Append("    [Start, Schedule(nameof(Arrive))] void Begin() { }\n");
        foreach (Event routine in routines)
        {
            text.AppendJoin("", routine.Edges.Select(edge =>
                $"    [{edge.Action}(nameof({edge.To}){(edge.If is null ? "" : $", If = \"{edge.If}\"")}{(edge.After is null ? "" : $", After = \"{edge.After}\"")})]\n"));
            text.Append("    [Event] void ").Append(routine.Name).Append("() { ").Append(routine.Change).Append("; }\n");
        }

        return text.Append("}\n").ToString();
    }

    public static string AsTable(int events)
    {
        (List<Variable> variables, List<Event> routines) = Describe(events);
        var text = new StringBuilder("Event,State Change,Condition,Action,Delay,Destination\nInitialize,Until = 1000,,,,Arrive\n");
        text.AppendJoin("", routines.SelectMany(routine => routine.Edges.Select((edge, i) =>
            $"{(i == 0 ? $"{routine.Name},{routine.Change}" : ",")},{edge.If},{edge.Action},{edge.After},{edge.To}\n")));
        text.Append("\nVariable,Type,Initial\n");
        return text.AppendJoin("", variables.Select(variable => $"{variable.Name},integer,{variable.Initial}\n")).ToString();
    }

    /// <summary>The first activity is the source.</summary>
    public static string AsActivities(int activities, string scan)
    {
        string Station(int k) => $$"""
                [TimeAverage] int M{{k}} = 1{{(k > 0 ? $", Q{k}" : "")}};
                [Activity(If = "M{{k}} > 0{{(k > 0 ? $" && Q{k} > 0" : "")}}", Duration = "Exp({{(k > 0 ? 5 : 10)}})", End = nameof(Served{{k}}))]
                void Serve{{k}}() { M{{k}}--; {{(k > 0 ? $"Q{k}--;" : "")}} }
                void Served{{k}}() { M{{k}}++; ListServe{{k}}(); {{(k + 1 < activities ? $"Q{k + 1}++; ListServe{k + 1}();" : "")}} }

            """;
        return $"using Compiled.Simulation;\n\n[Model(Until = 1000, Scan = Scan.{scan})]\npublic partial class Line\n{{\n    [Start] void Begin() => ListServe0();\n"
            + string.Concat(Enumerable.Range(0, activities).Select(Station)) + "}\n";
    }

    // After the source, one station in five or so can fail, and the rest are plain.
    private static (List<Variable>, List<Event>) Describe(int events)
    {
        int failing = Enumerable.Range(events / 17, PlainEvents).First(count => (events - 1 - (count * FailingEvents)) % PlainEvents == 0);
        int stations = failing + ((events - 1 - (failing * FailingEvents)) / PlainEvents);
        List<Variable> variables = [new("Arrived", "Counter", 0)];
        List<Event> routines = [new("Arrive", "Arrived++", [new("Arrive", After: "Exp(10)"), new("Enter0")])];
        for (int k = 0; k < stations; k++)
        {
            var load = new Edge($"Load{k}", $"Q{k} > 0");
            Edge[] onward = k + 1 < stations ? [new($"Enter{k + 1}")] : [];
            bool fails = k * failing / stations != (k + 1) * failing / stations;
            Edge[] race = fails ? [new($"Fail{k}", After: "Exp(200)")] : [];
            Edge[] survive = fails ? [new($"Fail{k}", Action: "Cancel")] : [];
            variables.AddRange([new($"Q{k}", "TimeAverage", 0), new($"M{k}", "TimeAverage", 1)]);
            routines.Add(new($"Enter{k}", $"Q{k}++", [new($"Load{k}", $"M{k} > 0")]));
            routines.Add(new($"Load{k}", $"M{k}--; Q{k}--", [new($"Unload{k}", After: "Exp(5)"), .. race]));
            routines.Add(new($"Unload{k}", $"M{k}++", [.. survive, load, .. onward]));
            if (fails)
            {
                variables.Add(new($"Lost{k}", "Counter", 0));
                routines.Add(new($"Fail{k}", $"Lost{k}++", [new($"Unload{k}", Action: "Cancel"), new($"Repair{k}", After: "Exp(20)")]));
                routines.Add(new($"Repair{k}", $"M{k}++", [load]));
            }
        }

        return (variables, routines);
    }

    private sealed record Variable(string Name, string Role, int Initial);

    private sealed record Event(string Name, string Change, Edge[] Edges);

    private sealed record Edge(string To, string? If = null, string? After = null, string Action = "Schedule");
}
