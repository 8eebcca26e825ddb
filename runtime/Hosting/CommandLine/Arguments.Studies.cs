using System.CommandLine;
using System.Globalization;
using Compiled.Simulation.CompilerServices;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

// The options of output analysis and experiments.
internal sealed partial class Arguments
{
    private const int MostSweepValues = 1_000_000;

    private readonly Option<string> confidence = Text("--confidence", "LEVEL", "The level of the intervals. Default: 0.95.");
    private readonly Option<bool> antithetic = Flag("--antithetic", "Runs the replications in pairs with mirrored random numbers.");
    private readonly Option<string> quantiles = Text("--quantiles", "P,...", "Has every tally report these quantiles, such as 0.5,0.95.");
    private readonly Option<string[]> precision = Many("--precision", "NAME=2%", "Adds replications until an interval's half-width is that small. Repeatable.");
    private readonly Option<string> maxReplications = Text("--max-replications", "N", "The most that are added for one scenario. Default: 100000.");
    private readonly Option<string> batches = Text("--batches", "N|auto", "Gets the intervals of one long run from batch means.");
    private readonly Option<string[]> correlogram = Many("--correlogram", "NAME", "Shows a statistic's autocorrelations in the first replication. Repeatable.");
    private readonly Option<string> lags = Text("--lags", "N", "How many. Default: 20.");
    private readonly Option<string[]> sweep = Many("--sweep", "NAME=1,2|1..10", "Runs a scenario for each value; a..b:step has a step. Repeat it for a grid.");
    private readonly Option<string> scenarios = Text("--scenarios", "FILE", "Runs the scenarios of a CSV file, with a column per parameter.");
    private readonly Option<string[]> response = Many("--response", "EXPR", "What to compare scenarios by, or to fit a design to. Default: every statistic.");
    private readonly Option<bool> allPairs = Flag("--all-pairs", "Compares each two scenarios, not each with the first.");
    private readonly Option<string> minimize = Text("--minimize", "EXPR", "Finds the scenario, or the point of the --over ranges, where this is least.");
    private readonly Option<string> maximize = Text("--maximize", "EXPR", "The same for the greatest.");
    private readonly Option<string[]> over = Many("--over", "NAME=a..b", "A parameter that a search or a design may vary. Repeatable.");
    private readonly Option<string[]> constraint = Many("--constraint", "COND", "A condition on means or parameters, such as \"Wait <= 2\". Repeatable.");
    private readonly Option<string> indifference = Text("--indifference", "D", "The least difference between scenarios that matters. Default: 1% of the goal.");
    private readonly Option<string> search = Text("--search", "pattern|surface", "How to search the ranges. Default: pattern.");
    private readonly Option<string> design = Text("--design", "factorial|ccd|lhs", "Runs a design over the ranges, and fits the response.");
    private readonly Option<string> points = Text("--points", "N", "The size of a Latin hypercube. Default: 10 per factor.");
    private readonly Option<string> output = Text("--out", "FILE", "Records each replication as it finishes.");
    private readonly Option<bool> resume = Flag("--resume", "Goes on from what that file has.");

    public bool WantsAutoWarmup => TextOf(warmup) == "auto";

    public bool IsCountGiven => IsSet(replications);

    public bool WantsBatches => IsSet(batches);

    public int? Batches => TextOf(batches) == "auto" ? null : (int?)WholeOf(batches, 3, 120);

    public string[] Correlograms => AllOf(correlogram);

    public int Lags => (int?)WholeOf(lags, 1, 10_000) ?? 20;

    public string[] Responses => AllOf(response);

    public bool AllPairs => IsSet(allPairs);

    public int? MaxReplications => (int?)WholeOf(maxReplications, 2, Array.MaxLength - 2);

    public string? Output => TextOf(output);

    public bool Resume => IsSet(resume);

    public double? Indifference => TextOf(indifference) is { } text ? Numbers.Real(indifference.Name, text) : null;

    public bool SearchesSurface => Choice(search, "pattern", "surface") == 1;

    public DesignKind? Design => (DesignKind?)Choice(design, "factorial", "ccd", "lhs");

    public int? Points => (int?)WholeOf(points, 2, MostSweepValues);

    public Goal? Goal => (TextOf(minimize) is { } least ? Goal.Minimize(least) : TextOf(maximize) is { } most ? Goal.Maximize(most) : null)?.SubjectTo(AllOf(constraint));

    public Precision[] Precisions => Array.ConvertAll(AllOf(precision), text => Split(precision, text) is var (name, value) && value.EndsWith('%')
        ? new Precision(name, Numbers.Real(precision.Name, value[..^1]) / 100)
        : new Precision(name, Numbers.Real(precision.Name, value), IsRelative: false));

    public Factor[] Factors => Array.ConvertAll(AllOf(over), text => Split(over, text) is var (name, value) && RangeOf(over, value) is var (low, high, step)
        ? new Factor(name, (double)low, (double)high) { Step = (double?)step }
        : throw new UsageException($"{over.Name}: '{text}' is not of the form {over.HelpName}."));

    private Option[] StudyOptions =>
    [
        confidence, antithetic, quantiles, precision, maxReplications, batches, correlogram, lags, sweep, scenarios, response, allPairs,
        minimize, maximize, over, constraint, indifference, search, design, points, output, resume,
    ];

    /// <summary>Null if neither a sweep nor a file gives any.</summary>
    public IReadOnlyList<Scenario>? ScenariosOf(ModelInfo info)
    {
        IReadOnlyList<Scenario>[] lists = [.. TextOf(scenarios) is { } path ? [ScenarioFile.Read(path, info)] : Array.Empty<IReadOnlyList<Scenario>>(), .. AllOf(sweep).Select(SweepOf)];
        return lists.Length == 0 ? null
            : lists.Aggregate(1.0, (size, list) => size * list.Count) > MostSweepValues ? throw TooMany()
            : lists.SelectMany(list => list.SelectMany(scenario => scenario.Values).Select(pair => pair.Key).Distinct()).GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice
                ? throw new UsageException($"'{twice.Key}' is varied twice.")
            : Scenario.Grid(lists);
    }

    /// <summary>Refuses an option that would do nothing with the others, since its user expects something of it.</summary>
    public void CheckCombination()
    {
        void Needs(Option option, params Option[] oneOf) =>
            _ = IsSet(option) && !Array.Exists(oneOf, IsSet) ? throw new UsageException($"{option.Name} needs {string.Join(" or ", oneOf.Select(other => other.Name))}.") : 0;
        void Excludes(Option option, params Option[] others) =>
            _ = IsSet(option) && Array.Find(others, IsSet) is { } other ? throw new UsageException($"{option.Name} cannot be used with {other.Name}.") : 0;

        Excludes(minimize, maximize, design, precision);
        Excludes(maximize, design, precision);
        Excludes(over, sweep, scenarios, indifference, precision);
        Excludes(batches, sweep, scenarios, over, precision, antithetic);
        Excludes(correlogram, sweep, scenarios, over);
        Needs(minimize, over, sweep, scenarios);
        Needs(maximize, over, sweep, scenarios);
        Needs(over, minimize, maximize, design);
        Needs(design, over);
        Needs(design, response);
        Needs(response, sweep, scenarios, design);
        Needs(allPairs, sweep, scenarios);
        Needs(constraint, minimize, maximize);
        Needs(indifference, minimize, maximize);
        Needs(search, over);
        Excludes(search, design);
        Needs(lags, correlogram);
        Needs(resume, output);
        _ = IsSet(points) && Design != DesignKind.LatinHypercube ? throw new UsageException("--points needs --design lhs.")
            : Design is not null && Responses.Length > 1 ? throw new UsageException("A design is fitted to one --response.")
            : IsSet(antithetic) && WholeOf(replications, 1, long.MaxValue) % 2 == 1 ? throw new UsageException("--antithetic runs replications in pairs, so their number must be even.")
            : 0;
    }

    private static Option<string[]> Many(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static Option<bool> Flag(string name, string description) => new(name) { Arity = ArgumentArity.Zero, Description = description };

    private static UsageException TooMany() => new(Invariant($"--sweep: that is more than {MostSweepValues:N0} scenarios."));

    // 0.95, 95 and 95% are one level.
    private static double Share(string subject, string text, bool isOpen)
    {
        decimal number = Numbers.Decimal(subject, text.Trim().TrimEnd('%'));
        decimal share = text.Trim().EndsWith('%') || number >= 2 ? number / 100 : number;
        return (isOpen ? share is > 0 and < 1 : share is >= 0 and <= 1) ? (double)share : throw new UsageException($"{subject}: '{text}' does not lie between 0 and 1, as 0.95 does.");
    }

    private static (string Name, string Value) Split(Option option, string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } value]
        ? (name, value)
        : throw new UsageException($"{option.Name}: '{text}' is not of the form {option.HelpName}.");

    // In decimals, so that 0.1..0.3:0.1 ends at 0.3.
    private static (decimal Low, decimal High, decimal? Step)? RangeOf(Option option, string text) => text.Split([":", ".."], StringSplitOptions.TrimEntries) is { Length: 2 or 3 } parts && text.Contains("..", StringComparison.Ordinal)
        ? (Numbers.Decimal(option.Name, parts[0]), Numbers.Decimal(option.Name, parts[1]), parts.Length == 3 ? Numbers.Decimal(option.Name, parts[2]) : null)
        : null;

    private IReadOnlyList<Scenario> SweepOf(string text)
    {
        IEnumerable<string> ValuesOf(string item)
        {
            if (RangeOf(sweep, item) is not var (low, high, given))
            {
                return item.Length > 0 ? [item] : throw new UsageException($"--sweep: '{text}' has an empty value.");
            }

            decimal step = given ?? (decimal.IsInteger(low) && decimal.IsInteger(high) ? 1 : throw new UsageException($"--sweep: '{item}' needs a step, as in {item}:0.1."));
            return !(step > 0 && high >= low) ? throw new UsageException($"--sweep: '{item}' must run upwards, with a positive step.")
                : ((double)high - (double)low) / (double)step > MostSweepValues ? throw TooMany()
                : Enumerable.Range(0, (int)((high - low) / step) + 1).Select(i => (low + (i * step)).ToString("0.############################", CultureInfo.InvariantCulture));
        }

        (string name, string values) = Split(sweep, text);
        return Scenario.Sweep<string>(name, [.. values.Split(',', StringSplitOptions.TrimEntries).SelectMany(ValuesOf)]);
    }

    private bool IsSet(Option option) => parsed.GetResult(option) is { Implicit: false };

    private string[] AllOf(Option option) => [.. parsed.GetResult(option)?.Tokens.Select(token => token.Value) ?? []];

    private int? Choice(Option option, params string[] choices) => TextOf(option) is not { } text ? null
        : Array.FindIndex(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index ? index
        : throw new UsageException($"{option.Name}: '{text}' is not one of {string.Join(", ", choices)}.{Spelling.Suggest(text, choices)}");
}
