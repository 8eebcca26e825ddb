namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

internal enum FunctionKind
{
    Real,

    /// <summary>Gives a whole number.</summary>
    Rounding,

    /// <summary>Gives one of its arguments, or a remainder, so whole numbers stay whole.</summary>
    Picking,
    Draw,
}

/// <summary>A function that a cell may call, and the C# that it becomes.</summary>
/// <param name="Method">A method of <c>Math</c>, or a distribution.</param>
/// <param name="Pattern">The C# arguments. <c>{0}</c> is the cell's first argument and <c>{0:w}</c> the same as a whole number.</param>
internal sealed record Function(FunctionKind Kind, string Method, Arity Arity, string Pattern)
{
    /// <summary>Whether a further last argument names a stream, as in Arena.</summary>
    public bool TakesStream { get; init; }

    /// <summary>A method of the runtime's <c>Cells</c> that turns the draw into the result, given all the arguments.</summary>
    public string? Transform { get; init; }
}

/// <summary>The built-in functions. Their names are matched exactly, because <c>Weib</c> and <c>WEIB</c> differ.</summary>
internal static class Functions
{
    private static readonly Dictionary<string, Function> All = [];

    private static readonly Dictionary<string, string> Unclear = new()
    {
        ["exp"] = "Exp(x), the random draw with mean x, or Math.Exp(x), e to the power x",
        ["EXP"] = "Exp(x), the random draw with mean x, or Math.Exp(x), e to the power x",
        ["log"] = "ln(x) or log10(x)",
        ["Log"] = "ln(x) or log10(x)",
        ["LOG"] = "ln(x) or log10(x)",
        ["N"] = "Normal(mean, sd). Textbooks give N the variance",
        ["Norm"] = "Normal(mean, sd). Textbooks give Norm the variance",
        ["Logn"] = "Lognormal(mean, sd), of the variate itself. Textbooks give Logn those of its logarithm",
        ["Erl"] = "Erlang(phases, phaseMean). Textbooks give Erl a rate",
        ["Disc"] = "Discrete([values], [weights]), or DISC with cumulative probabilities",
    };

    static Functions()
    {
        Draw("Exp Expo Exponential", "Exp", 1);
        Draw("Uniform Uni Unif U", "Uniform", 2);
        Draw("Triangular Tria", "Triangular", 3);
        Draw("Normal NOR", "Normal", 2);
        Draw("Lognormal", "Lognormal", 2);
        Draw("Erlang", "Erlang", 2, "{0:w}, {1}");
        Draw("Gamma Gamm", "Gamma", 2);
        Draw("Beta BET", "Beta", 2);
        Draw("Weibull Weib", "Weibull", 2);
        Draw("Poisson Pois", "Poisson", 1);
        Draw("Bernoulli Ber", "Bernoulli", 1);
        Draw("RND", "Uniform", 0, "0, 1");
        Draw("ERL", "Erlang", 1, "{0:w}, 1");
        Draw("GAM", "Gamma", 1, "{0}, 1");
        Draw("TRI", "Triangular", 1, "0, {0}, 1");
        Add("Discrete", new Function(FunctionKind.Draw, "Discrete", new(1, 2), ""));

        Arena("EXPO EXPONENTIAL", "Exp", 1);
        Arena("UNIF UNIFORM", "Uniform", 2);
        Arena("TRIA TRIANGULAR", "Triangular", 3);
        Arena("NORM NORMAL", "Normal", 2);
        Arena("LOGN LOGNORMAL", "Lognormal", 2);
        Arena("ERLA ERLANG", "Erlang", 2, "{1:w}, {0}");
        Arena("GAMM GAMMA", "Gamma", 2, "{1}, {0}");
        Arena("WEIB WEIBULL", "Weibull", 2, "{1}, {0}");
        Arena("BETA", "Beta", 2);
        Arena("POIS POISSON", "Poisson", 1);
        Add("DISC DISCRETE", new Function(FunctionKind.Draw, "Uniform", new(2, int.MaxValue), "0, 1") { TakesStream = true, Transform = "Steps" });
        Add("CONT CONTINUOUS", new Function(FunctionKind.Draw, "Uniform", new(2, int.MaxValue), "0, 1") { TakesStream = true, Transform = "Lines" });
        Add("JOHN JOHNSON", new Function(FunctionKind.Draw, "Normal", new(4, 5), "0, 1") { TakesStream = true, Transform = "Johnson" });

        Maths(FunctionKind.Picking, "Abs", "abs", new(1, 1));
        Maths(FunctionKind.Picking, "Min", "min", new(2, int.MaxValue));
        Maths(FunctionKind.Picking, "Max", "max", new(2, int.MaxValue));
        Maths(FunctionKind.Rounding, "Floor", "floor", new(1, 1));
        Maths(FunctionKind.Rounding, "Ceiling", "ceil ceiling", new(1, 1));
        Maths(FunctionKind.Rounding, "Truncate", "int trunc", new(1, 1));
        Maths(FunctionKind.Rounding, "Round", "round", new(1, 1));
        Maths(FunctionKind.Real, "Pow", "pow power", new(2, 2));
        Maths(FunctionKind.Real, "Exp", "", new(1, 1));
        Maths(FunctionKind.Real, "Log", "ln", new(1, 1));
        Array.ForEach(["Sqrt", "Log10", "Sin", "Cos", "Tan", "Atan"], name => Maths(FunctionKind.Real, name, name.ToLowerInvariant(), new(1, 1)));
    }

    public static IEnumerable<string> Names => All.Keys;

    public static Function? Named(string name) => All.TryGetValue(name, out Function? function) ? function : null;

    /// <summary>What to write instead of a name that books use in several senses, or null.</summary>
    public static string? InsteadOf(string name) => Unclear.TryGetValue(name, out string? advice) ? advice : null;

    /// <summary>Those that the binder handles itself are here too, since the parser must know them.</summary>
    public static Arity? ArityOf(string name) => Named(name)?.Arity ?? (name is "MOD" or "Mod" or "mod" ? new Arity(2, 2) : null);

    public static bool TakesBraces(string name) => name is "ERL" or "GAM" or "NOR" or "BET" or "TRI" or "PUT" or "GET" or "TAV" or "AVE" or "DISK" or "MOD";

    private static void Add(string names, Function function) => Array.ForEach(names.Split([' '], StringSplitOptions.RemoveEmptyEntries), name => All[name] = function);

    private static string InOrder(int count) => string.Join(", ", Enumerable.Range(0, count).Select(i => $"{{{i}}}"));

    private static void Draw(string names, string method, int count, string? pattern = null) =>
        Add(names, new Function(FunctionKind.Draw, method, new(count, count), pattern ?? InOrder(count)));

    private static void Arena(string names, string method, int count, string? pattern = null) =>
        Add(names, new Function(FunctionKind.Draw, method, new(count, count + 1), pattern ?? InOrder(count)) { TakesStream = true });

    // In the spellings of C, of C# and of a spreadsheet.
    private static void Maths(FunctionKind kind, string method, string names, Arity arity) => Add(
        $"Math.{method} {names} {names.ToUpperInvariant()} {string.Join(" ", names.Split(' ').Where(name => name.Length > 0).Select(name => char.ToUpperInvariant(name[0]) + name[1..]))}",
        new Function(kind, method, arity, ""));
}
