using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A name that stands for a fresh evaluation wherever it is used.</summary>
/// <param name="IsDelay">Whether the Delay column defines it, and so is the only one that may use it.</param>
/// <param name="Rival">Another, different definition.</param>
internal sealed record Formula(Expr Value, bool IsDelay, Expr? Rival = null);

/// <summary>Knows what each name means at the place that is being bound.</summary>
internal sealed class Scope(DataFiles data, TableProblems problems)
{
    private static readonly Dictionary<string, double> Constants = new()
    {
        ["True"] = 1,
        ["true"] = 1,
        ["TRUE"] = 1,
        ["Always"] = 1,
        ["always"] = 1,
        ["False"] = 0,
        ["false"] = 0,
        ["FALSE"] = 0,
        ["∞"] = double.PositiveInfinity,
        ["Infinity"] = double.PositiveInfinity,
        ["Idle"] = 1,
        ["Busy"] = 0,
        ["Done"] = -1,
        ["Math.PI"] = Math.PI,
        ["Math.E"] = Math.E,
    };

    private static readonly string[] Clocks = ["CLK", "Clock", "Now"];

    private readonly Dictionary<string, List<string>> spellings = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, TableVariable> Globals { get; } = [];

    /// <summary>The routine's parameters and the counters of the loops around, innermost last.</summary>
    public List<TableVariable> Locals { get; } = [];

    public Dictionary<string, Formula> Formulas { get; } = [];

    public static bool IsClock(string name) => Clocks.Contains(name);

    public static bool IsRunSetting(string name) => RunSettingLike(name) == name;

    public static string? RunSettingLike(string name) => Array.Find(["Until", "Warmup", "Scan"], known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether the name cannot be a variable's.</summary>
    public static bool IsReserved(string name) =>
        IsClock(name) || IsRunSetting(name) || name is "RND" or "∅" || (Constants.ContainsKey(name) && name is not ("Idle" or "Busy" or "Done"));

    public static bool NamesEmptyQueue(Expr value) => value is Mention { Brackets: Brackets.None, Name: "∅" or "Φ" or "φ" or "ϕ" or "Ø" or "ø" or "Null" or "null" or "NULL" or "Empty" or "empty" };

    public bool IsEmptyQueue(Expr value) => NamesEmptyQueue(value) && ((Mention)value).Name is var name && Variable(name) is null && !data.Has(name, 0);

    public double? ConstantOf(string name) => Variable(name) is null && !Formulas.ContainsKey(name) && Constants.TryGetValue(name, out double value) ? value : null;

    public TableVariable? Variable(string name) => Locals.FindLast(local => local.Name == name) ?? (Globals.TryGetValue(name, out TableVariable? global) ? global : null);

    public TableVariable Declare(TableVariable variable)
    {
        NoteSpelling(variable.Name);
        return Globals[variable.Name] = variable;
    }

    public void NoteSpelling(string name)
    {
        List<string> same = spellings.TryGetValue(name, out List<string>? known) ? known : spellings[name] = [];
        same.AddRange(same.Contains(name) ? [] : [name]);
    }

    /// <summary>The variable of this name, taken from the data if that is where it is.</summary>
    public TableVariable? Find(string name, int rank) => Variable(name) ?? (data.Has(name, rank) || (rank > 0 && data.Has(name)) ? Declare(data.Variable(name, rank)) : null);

    /// <summary>The one known name that differs from an unknown one only by case, or null.</summary>
    public string? Respell(string name) =>
        Locals.Select(local => local.Name).Concat(Clocks).Where(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Concat(spellings.TryGetValue(name, out List<string>? same) ? same : []).Distinct().ToList() switch
        {
            [string only] when only != name => only,
            [] => Constants.Keys.Append("RND").FirstOrDefault(known => known != name && known.Equals(name, StringComparison.OrdinalIgnoreCase)),
            _ => null,
        };

    /// <summary>The same mention under the name that it was meant to have. It throws if there is none.</summary>
    public Mention Correct(Mention unknown)
    {
        if (Respell(unknown.Name) is not { } name)
        {
            string hint = Suggestions.For(unknown.Name, Locals.Select(local => local.Name).Concat(Globals.Keys).Concat(Formulas.Keys).Concat(data.Names));
            throw unknown.NameAt.Error(
                IsRunSetting(unknown.Name) ? $"'{unknown.Name}' cannot be read, because the command line can change it. In the Statistics row, CLK is the end of the run."
                : $"Nothing gives '{unknown.Name}' a value.{(hint.Length > 0 && unknown.Name.Length > 1 ? hint : " Set it in the Initialize row, or make it a parameter of this event.")}",
                Rules.UnknownName);
        }

        problems.Add(Rules.WrongCase, unknown.NameAt, $"There is no '{unknown.Name}', so this is read as '{name}'.");
        return new Mention(unknown.At, name, unknown.NameAt, unknown.Brackets, unknown.Parts);
    }
}
