using Compiled.Simulation.Tests.RandomModels;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Makes well-formed tables from the grammar of cells, with names that are as awkward for C# as possible.</summary>
internal sealed class FuzzCells
{
    public static readonly string[] Names =
    [
        .. "class int double event this base new out ref in is as void null default checked var dynamic nameof global value field record async await yield when with scoped file".Split(' '),
        .. "Exp Uniform Beta Normal Stop Sim Math Cells Fifo Tally Run Replicate Info System Compiled Simulation Model Event Start Schedule Cancel Parameter Name Result Counter Span".Split(' '),
        .. "Equals GetType ToString Finalize Dispose Count Length Item1 Main Program History lists stream1 taken last index column row time arguments after priority all options".Split(' '),
        .. "_ __ _x x x_2 x_tally x_changed x_first x_history X __engine __Registers __arglist Go ScheduleGo CancelGo Schedule_ get_x value__ op_Addition Initialize Statistics".Split(' '),
        .. "λ π t₁ t1 速度 скорость سرعة गति é e\u0301 \u0301 ı İ ǅ Ⅳ ٣ 𝑥 𝑦 𠮷 x𝑥 x_ Ｑ Idle Busy Done Φ U N e E ENT RNK FIF".Split(' '),
        new('n', 150), new('n', 151),
    ];

    private static readonly string[] Numbers = ["0", "1", "2", "3", "0.5", "1e6", "1000001", "2147483647", "2147483648", "1e308", "5e-324", "∞", "True", "False"];
    private static readonly string[] Operators = ["+", "-", "*", "/", "%", "^", "<", ">", "<=", "==", "!=", "&", "||"];

    private static readonly string[] Calls =
    [
        "Exp(#)", "Uni(#; #)", "Normal(#; #; atLeast: #)", "Poisson(#)", "Poisson(#; atMost: #)", "Bernoulli(#)", "Erlang(#; #)", "Beta(#; #)", "Discrete([#; #])", "Discrete([#]; [#])",
        "Discrete([#; #]; atLeast: #)", "EXPO(#; 1)", "POIS(#; 2)", "DISC(#; #)", "JOHN(#; #; #; #)", "RND", "RND(atLeast: #)", "ERL{#}", "TRI{#}", "MOD{#; #}", "PUT{INC; #}", "GET{FST; #}",
        "min(#; #)", "max(#; #; #)", "abs(#)", "round(#)", "floor(#)", "Math.Exp(#)", "((int) #)", "(-#)", "(!#)", "(|(#)|)", "(# ? # : #)", "CLK",
    ];

    private readonly Dice dice;
    private readonly string[] names;
    private readonly (string Name, string[] Parameters)[] events;
    private readonly List<string> locals = [];

    public FuzzCells(Dice dice)
    {
        this.dice = dice;
        names = [.. dice.Shuffled(Names).Take(9)];
        events = [.. dice.Shuffled(Names.Concat(names).Distinct().Concat(["Go on", "Go-on", "1st"]).Except(["Initialize", "Statistics"])).Take(dice.Between(1, 3))
            .Select(name => (name, dice.Several(0, 2, AnyName).Distinct().ToArray()))];
    }

    public IEnumerable<IReadOnlyList<string[]>> Tables() =>
    [
        [
            ["Event", "State Change", "Condition", "Action", "Delay", "Parameter", "Priority", "Destination"],
            .. Rows(dice.Chance(0.1) ? $"Initialize({dice.Pick(names)})" : "Initialize", [], $"{names[0]} = {dice.Pick(Numbers)}; {names[1]} = 1; {names[2]} = 1 + 1; {names[3]}[1] = 0; {names[4]}[0, 1] = 1; {names[5]} = ∅; New {names[6]}[1]; "),
            .. events.SelectMany(routine => Rows(routine.Name + (routine.Parameters.Length == 0 ? "" : $"({string.Join(", ", routine.Parameters)})"), routine.Parameters, "")),
            ["Statistics", $"{names[7]} = {Value(2)}; {names[8]}[1] = 1; {Statement(1)}", "", "", "", "", "", ""],
        ],
        [
            ["Variable", "Type", "Role"],
            .. dice.Several(0, 2, () => new[] { dice.Pick(names), dice.Pick("", "real", "integer"), dice.Pick("", "time average", "counter", "result", "tally", "none") }),
        ],
        [["Data:", ""]],
        dice.Pick<string[][]>([["Name", "Value"], [dice.Pick(names), "2"]], [["k", dice.Pick(names)], ["1", "2"]]),
    ];

    private string AnyName() => dice.Chance(0.2) ? dice.Pick(names[..3]) : dice.Pick(Names);

    private List<string[]> Rows(string head, string[] parameters, string setUp)
    {
        locals.AddRange(parameters);
        string change = setUp + string.Join("; ", dice.Several(0, 3, () => Statement(2)));
        List<string[]> rows = [.. dice.Several(1, 2, Edge).Select((edge, i) => (string[])[i == 0 ? head : "", i == 0 ? change : "", .. edge])];
        locals.Clear();
        return rows;
    }

    private string[] Edge()
    {
        (string name, string[] parameters) = dice.Pick(events);
        string action = dice.Pick("", "", "", "cancel", "cancel all");
        return [dice.Chance(0.5) ? Value(2) : "", action, action == "" ? Value(2) : "", string.Join("; ", parameters.Select(_ => Value(2))), dice.Pick("", "-1", "99999"), name];
    }

    private string Statement(int depth) => dice.Between(depth > 0 ? 0 : 2, 11) switch
    {
        0 => $"If ({Value(2)}) {{ {Statement(depth - 1)} }}{(dice.Chance(0.5) ? $" Else {Statement(depth - 1)}" : "")}",
        1 => Loop(depth),
        2 => Place(1) + dice.Pick("++", "--"),
        3 => $"{Place(1)} = {Place(1)} = {Value(2)}",
        4 => dice.Pick($"({Value(1)}) → {names[5]}", $"({Value(1)}; {Value(1)}) → {names[6]}[{Index(1)}]"),
        5 => dice.Pick($"{names[5]} → {Place(1)}", $"{names[6]}[{Index(1)}] → ({Place(1)}; {Place(1)})"),
        6 => dice.Pick("Stop()", $"{names[5]} = ∅", $"New {names[6]}[{Index(1)}]", $"PUT{{FIF; {Value(1)}}}", $"{names[8]}[{Index(1)}] = {Value(1)}"),
        _ => $"{Place(1)} {dice.Pick("=", "=", "+=", "-=", "*=", "/=", "%=")} {Value(3)}",
    };

    private string Loop(int depth)
    {
        string bounds = $"{Value(1)} ~ {Value(1)}";
        locals.Add(AnyName());
        string loop = $"For {locals[^1]} = {bounds} {{ {Statement(depth - 1)} }}";
        locals.RemoveAt(locals.Count - 1);
        return loop;
    }

    private string Scalar() => dice.Pick([.. names[..3], .. locals]);

    private string Index(int depth) => dice.Pick("1", Scalar(), $"{Scalar()} + {Value(depth - 1)}");

    private string Place(int depth) => dice.Between(0, 5) switch
    {
        0 when depth > 0 => $"{names[3]}[{Index(depth)}]",
        1 when depth > 0 => $"{names[4]}[{Index(depth)}; {Index(depth)}]",
        _ => Scalar(),
    };

    private string Value(int depth) => dice.Between(0, depth > 0 ? 9 : 2) switch
    {
        0 => dice.Pick(Numbers),
        < 4 => Place(depth),
        4 => dice.Pick(names[5], $"{names[6]}[{Index(depth)}]", $"{dice.Pick("TAV", "AVE")}{{{dice.Pick(names[0], names[3] + "[1]", names[4] + "[0, 1]", names[5])}}}"),
        < 8 => $"({Value(depth - 1)} {dice.Pick(Operators)} {Value(depth - 1)})",
        _ => string.Concat(dice.Pick(Calls).Select(c => c == '#' ? Value(depth - 1) : c.ToString())),
    };
}
