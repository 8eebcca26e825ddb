using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Planning;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>
/// Writes the time averages. Each is told its value just before an event that may change it, so
/// it does not matter how the event writes it, and an event that cannot change it pays nothing.
/// </summary>
internal sealed class AverageEmitter
{
    private readonly Emission emission;
    private readonly Names names;
    private readonly Statistic[] averages;
    private readonly Statistic[] always;
    private readonly ILookup<string, Statistic> byVariable;

    public AverageEmitter(Emission emission)
    {
        this.emission = emission;
        names = emission.Names;
        averages = [.. emission.Graph.Statistics.Where(statistic => statistic.Kind == StatisticKind.TimeAverage)];
        always = [.. averages.Where(average => average.Dependencies!.Unknown)];
        byVariable = averages.Where(average => !average.Dependencies!.Unknown)
            .SelectMany(average => average.Dependencies!.Reads, (average, name) => (average, name)).ToLookup(pair => pair.name, pair => pair.average);
    }

    public bool HasUnseen => always.Length > 0;

    private IReadOnlyList<Statistic> Shared => emission.Plan.Sprint?.SharedAverages ?? [];

    /// <summary>What a sprint does before it knows which slot's event is next.</summary>
    public IEnumerable<string> BeforeAnySlot() => Shared.Select(average => Hold(average, names.Registers + ".Now"));

    // Outside a sprint too, each slot's event observes the shared averages, so that the sums round alike.
    public IEnumerable<string> Before(Routine routine, bool inSprint) => Before(routine.Effects, emission.Plan[routine.Name].Storage == Storage.Slot, inSprint);

    public IEnumerable<string> Before(RoutineEffects effects, bool isInSlot = false, bool inSprint = false) => effects.Writes.SelectMany(name => byVariable[name])
        .Concat(isInSlot ? Shared : []).Distinct(ByName.Instance)
        .Where(average => !average.IsTrackedArray || effects.UntrackedWrites.Contains(average.Name))
        .Where(average => !inSprint || !Shared.Contains(average))
        .Select(average => Hold(average, inSprint ? names.Registers + ".Now" : names.Now))
        .Concat(HasUnseen && !emission.InPart ? [names.Own("HoldUnseen") + "();"] : []);

    public IEnumerable<string> After(Routine routine) => routine.Effects.Replaces.SelectMany(name => byVariable[name]).Concat(always.Where(IsArray))
        .Where(average => IsArray(average) && !average.IsComputed && (!average.Dependencies!.Unknown || routine.Effects.Replaces.Contains(average.Name)))
        .Select(Fit);

    /// <summary>For an event whose changes cannot be seen from here.</summary>
    public IEnumerable<string> HoldEverything() => averages.Select(average => Hold(average, names.Now));

    /// <summary>Runs before the start routine.</summary>
    public IEnumerable<string> Setup() => averages.Select(average => $"{names.Average(average.Name)} = " + (IsArray(average), IsEnum(average)) switch
    {
        (false, false) => "new(0);",
        (false, true) => $"new({EnumMembers(average)});",
        (true, false) => $"{Names.Runtime}ArrayAverages.OfNumbers();",
        (true, true) => $"{Names.Runtime}ArrayAverages.OfShares({EnumMembers(average)});",
    });

    /// <summary>Runs after the start routine, which is where arrays get their size.</summary>
    public IEnumerable<string> FitAll() => averages.Where(average => IsArray(average) && !average.IsComputed).Select(Fit);

    public string Restart(Statistic average) =>
        names.Average(average.Name) + (IsArray(average) || IsEnum(average) ? $".Restart({names.Now});" : $" = new({names.Now});");

    public string Close(Statistic average) => IsArray(average)
        ? $"{names.HoldAll(average.Name)}(close: true);"
        : $"{names.Average(average.Name)}.Close({ValueOf(average, Member(average))}, {names.Now});";

    public string Report(Statistic average)
    {
        string call = $"sink.{(IsEnum(average) ? "Shares" : "TimeAverage")}({emission.Label(average.Name)}, ";
        return IsArray(average)
            ? $"foreach (var (at, cell) in {names.Average(average.Name)}.Closed({names.Now})) {call}cell, at);"
            : $"{call}{names.Average(average.Name)});";
    }

    // An array that the running event has replaced may not fit the cells, but then they are all up to date.
    public IEnumerable<string> BeforeElementChanges(Statistic array) =>
    [
        .. array.Variable.Rank == 1 ? [] : new[] { $"int i = ({(array.Variable.Rank == 2 ? "row" : "((plane * array.GetLength(1)) + row)")} * {names.Average(array.Name)}.Columns) + column;" },
        $"var cells = {names.Average(array.Name)}.Cells;",
        $"if (unchecked((uint)i < (uint)cells.Length){(IsEnum(array) ? "" : $" && cells[i].IsBehind({names.Now})")}) cells[i].Hold({ValueOf(array, "element")}, {names.Now});",
    ];

    public void WriteMembers(CodeWriter writer)
    {
        writer.Gap();
        foreach (Statistic average in averages)
        {
            string cell = $"{Names.Runtime}{(IsEnum(average) ? "TimeShares" : "TimeAverage")}";
            writer.Line(IsArray(average) ? $"private {Names.Runtime}ArrayAverages<{cell}> {names.Average(average.Name)} = null!;"
                : $"private {cell} {names.Average(average.Name)}{(IsEnum(average) ? " = null!" : "")};");
        }

        foreach (Statistic array in averages.Where(IsArray))
        {
            WriteHoldAll(writer, array);
        }

        if (always.Length > 0)
        {
            emission.WriteMethod(writer, "private void " + names.Own("HoldUnseen"), always.Select(average => Hold(average, names.Now)));
        }
    }

    private static bool IsArray(Statistic average) => average.Variable.Container == Container.Array;

    private static bool IsEnum(Statistic average) => average.Variable.Kind == ValueKind.Enum;

    private static string Member(Statistic average) => "this." + Literals.Identifier(average.Name);

    private static string EnumMembers(Statistic average) =>
        $"new string[] {{ {string.Join(", ", average.EnumMembers.Select(member => Literals.Of(member.Name)))} }}, "
        + $"new long[] {{ {string.Join(", ", average.EnumMembers.Select(member => Literals.Of(member.Value)))} }}";

    private static string ValueOf(Statistic average, string value) => average.Variable.Kind switch
    {
        ValueKind.Enum => $"unchecked((long){value})",
        ValueKind.Queue => $"{value}?.Count ?? 0",
        _ => Values.Number(average.Variable, value),
    };

    // A computed property is not asked about a state that lasts no time, which may make no sense to it.
    private string Hold(Statistic average, string now) => IsArray(average)
        ? $"{names.HoldAll(average.Name)}(close: false);"
        : (average.IsComputed ? $"if ({names.Average(average.Name)}.IsBehind({now})) " : "")
            + $"{names.Average(average.Name)}.Hold({ValueOf(average, Member(average))}, {now});";

    private string Fit(Statistic array) => $"{names.Average(array.Name)}.Fit({Member(array)}, {names.Now});";

    private void WriteHoldAll(CodeWriter writer, Statistic array)
    {
        string average = names.Average(array.Name);
        using (writer.Member($"private void {names.HoldAll(array.Name)}(bool close)"))
        {
            writer.Lines($"if (!{average}.CatchUp({names.Now}) && !close) return;", $"var array = {Member(array)};");
            writer.Lines(array.IsComputed || emission.InPart ? [$"{average}.FitSinceLastCatchUp(array);"] : []);
            writer.Lines("if (array is null) return;", "int i = 0;");
            using (writer.Block("foreach (var element in array)"))
            {
                writer.Line($"if (close) {average}.Cells[i++].Close({(array.Variable.Kind == ValueKind.Queue ? $"element?.Count ?? {Names.Runtime}Cells.Unset" : ValueOf(array, "element"))}, {names.Now});");
                writer.Line($"else {average}.Cells[i++].Hold({ValueOf(array, "element")}, {names.Now});");
            }
        }
    }

    private sealed class ByName : IEqualityComparer<Statistic>
    {
        public static readonly ByName Instance = new();

        public bool Equals(Statistic x, Statistic y) => x.Name == y.Name;

        public int GetHashCode(Statistic statistic) => statistic.Name.GetHashCode();
    }
}
