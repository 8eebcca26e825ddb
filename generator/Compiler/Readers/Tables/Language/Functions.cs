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

internal enum ArgumentKind
{
    Number,

    /// <summary>Numbers in square brackets, an array or a file.</summary>
    List,

    /// <summary>Only numbers in square brackets, since their positions count from 0.</summary>
    Weights,
    ListOrNumber,

    /// <summary>Rows in square brackets, or an array with two indices.</summary>
    Matrix,

    /// <summary>Only such an array.</summary>
    Array,
    Law,

    /// <summary>What follows the end of a trace.</summary>
    End,
}

/// <summary>How to make the runtime's object for an empirical law or a process.</summary>
/// <param name="Code"><c>@</c> marks a type, <c>{0}</c> is the first argument, and <c>{1..}</c> all from the second on, each after a comma.</param>
internal sealed record Recipe(string Type, string Code)
{
    public bool IsLaw => Type == "Distribution";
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

    public Recipe? Recipe { get; init; }

    /// <summary>The last stands for all further ones.</summary>
    public IReadOnlyList<ArgumentKind> Arguments { get; init; } = [ArgumentKind.Number];

    /// <summary>Whether data of the same name comes first. These functions have names that tables also use for arrays.</summary>
    public bool YieldsToData { get; init; }

    public bool TakesBounds => this is { Kind: FunctionKind.Draw, Transform: null, Recipe: null, Method: not ("Bernoulli" or "Continuous") };

    public bool GivesCount => Method is "Poisson" or "Binomial" or "Geometric" or "NegativeBinomial";

    public ArgumentKind KindOf(int position) => Arguments[Math.Min(position, Arguments.Count - 1)];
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
        Add("Discrete", new Function(FunctionKind.Draw, "Discrete", new(1, 2), "") { Arguments = [ArgumentKind.List] });
        Add("Continuous", new Function(FunctionKind.Draw, "Continuous", new(2, 2), "{0}, {1}") { Arguments = [ArgumentKind.List], YieldsToData = true });
        Rare("Binomial Bin bin", "Binomial", 2, "{0:w}, {1}");
        Rare("Geometric Geom Ge", "Geometric", 1);
        Rare("NegativeBinomial NegBin Negbin negbin", "NegativeBinomial", 2);
        Rare("Johnson", "Johnson", 4);
        Rare("House", "House", 4);

        Law("Resampled", new(1, 1), "{0}", ArgumentKind.List);
        Law("Interpolated", new(1, 1), "{0}", ArgumentKind.List);
        Law("Grouped", new(2, 2), "{0}, {1}", ArgumentKind.List);
        Law("PhaseType", new(2, 2), "{0}, {1}", ArgumentKind.List, ArgumentKind.Matrix);
        Law("Mixture", new(2, int.MaxValue), "{0}{1..}", ArgumentKind.List, ArgumentKind.Law);
        Input("Trace", new(1, 2), new("RecordedTrace", "new @RecordedTrace({0}{1..})"), ArgumentKind.List, ArgumentKind.End);
        Input("TraceTimes", new(1, 2), new("RecordedTrace", "@RecordedTrace.OfTimes({0}{1..})"), ArgumentKind.List, ArgumentKind.End);
        Input("NSPP", new(2, 2), new("PoissonArrivals", "new @PoissonArrivals(@Cells.RateSteps({0}, {1}))"), ArgumentKind.List, ArgumentKind.ListOrNumber);
        Input("MMPP", new(2, 2), new("ModulatedPoisson", "new @ModulatedPoisson({0}, {1})"), ArgumentKind.Matrix, ArgumentKind.List);
        Input("TES", new(5, 5), new("Tes", "new @Tes({0}, {1}, {2}, {3}, @Cells.Alternates({4}))"), ArgumentKind.Law, ArgumentKind.Number);
        Add("Markov", new Function(FunctionKind.Draw, "Uniform", new(2, 2), "0, 1") { Transform = "NextState", Arguments = [ArgumentKind.Array, ArgumentKind.Number], YieldsToData = true });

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

    private static void Rare(string names, string method, int count, string? pattern = null) =>
        Add(names, new Function(FunctionKind.Draw, method, new(count, count), pattern ?? InOrder(count)) { YieldsToData = true });

    private static void Law(string name, Arity arity, string pattern, params ArgumentKind[] arguments) => Input(name, arity, new("Distribution", $"@Distribution.{name}({pattern})"), arguments);

    // A law is inverted at a uniform number, so each call has its own stream like any other draw.
    private static void Input(string name, Arity arity, Recipe recipe, params ArgumentKind[] arguments) =>
        Add(name, new Function(FunctionKind.Draw, recipe.IsLaw ? "Uniform" : name, arity, "0, 1") { Recipe = recipe, Arguments = arguments, YieldsToData = true });

    private static void Arena(string names, string method, int count, string? pattern = null) =>
        Add(names, new Function(FunctionKind.Draw, method, new(count, count + 1), pattern ?? InOrder(count)) { TakesStream = true });

    // In the spellings of C, of C# and of a spreadsheet.
    private static void Maths(FunctionKind kind, string method, string names, Arity arity) => Add(
        $"Math.{method} {names} {names.ToUpperInvariant()} {string.Join(" ", names.Split(' ').Where(name => name.Length > 0).Select(name => char.ToUpperInvariant(name[0]) + name[1..]))}",
        new Function(kind, method, arity, ""));
}
