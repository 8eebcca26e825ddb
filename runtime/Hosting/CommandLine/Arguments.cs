using System.CommandLine;

namespace Compiled.Simulation.Hosting;

/// <summary>The options of the command line, each checked as it is read.</summary>
internal sealed partial class Arguments
{
    private readonly Option<string> model = Text("--model", "NAME", "The model to run, if the program has several.");
    private readonly Option<string> until = Text("--until", "T", "The time at which a run ends, or 'none'.");
    private readonly Option<string> warmup = Text("--warmup", "T|auto", "The time at which the statistics restart, or auto.");
    private readonly Option<string> replications = Text("--replications", "N", "The number of independent runs. Default: 1.");
    private readonly Option<string> seed = Text("--seed", "S", "A whole number that picks the random numbers. Default: 1.");
    private readonly Option<string> threads = Text("--threads", "N", "The most replications to run at once. Default: one per core.");
    private readonly Option<string[]> set = new("--set") { HelpName = "NAME=VALUE", Description = "Sets a parameter. Repeat it for more; the last one wins." };
    private readonly Option<string> format = Text("--format", "table|json|csv", "How to print the results. Default: table.");
    private readonly Option<string> trace = Text("--trace", "FILE", "Writes each event of the first replication to a CSV file.");
    private readonly Option<bool> check = new("--check") { Arity = ArgumentArity.Zero, Description = "Tests the model's invariants after each event." };
    private readonly Option<string> maxEvents = Text("--max-events-per-instant", "N", "How many events may run without the clock moving. Default: 10000000.");
    private readonly Option<string> maxFlows = Text("--max-flows", "N", "How many flows may be in progress at once. Default: 10000000.");
    private readonly Option<bool> help = new("--help", "-h", "-?") { Arity = ArgumentArity.Zero, Description = "Shows this help." };
    private readonly ParseResult parsed;

    public Arguments(string[] args)
    {
        var command = new Command("simulator") { model, until, warmup, replications, seed, threads, set, format, trace, check, maxEvents, maxFlows };
        Array.ForEach([.. StudyOptions, help], command.Add);
        Options = [.. command.Options];
        parsed = command.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (!WantsHelp)
        {
            Check(args);
        }
    }

    public IReadOnlyList<Option> Options { get; }

    public bool WantsHelp => parsed.GetResult(help) is { Implicit: false };

    public string? Model => TextOf(model);

    public IEnumerable<string> Settings => parsed.GetResult(set)?.Tokens.Select(token => token.Value) ?? [];

    public Action<Document, TextWriter> Format => TextOf(format)?.ToLowerInvariant() switch
    {
        null or "table" => TableFormat.Write,
        "json" => JsonFormat.Write,
        "csv" => CsvFormat.Write,
        string other => throw new UsageException($"--format: '{other}' is not one of table, json and csv.{Spelling.Suggest(other, ["table", "json", "csv"])}"),
    };

    public RunOptions ToRunOptions()
    {
        var defaults = new RunOptions();
        return new RunOptions
        {
            Until = TextOf(until) == "none" ? double.PositiveInfinity : TimeOf(until),
            Warmup = WantsAutoWarmup ? null : TimeOf(warmup),
            Replications = (int?)WholeOf(replications, 1, Array.MaxLength) ?? (IsSet(antithetic) ? 2 : defaults.Replications),
            Confidence = TextOf(confidence) is { } level ? Share(confidence.Name, level, isOpen: true) : defaults.Confidence,
            Antithetic = IsSet(antithetic),
            Quantiles = [.. TextOf(quantiles)?.Split(',').Select(p => Share(quantiles.Name, p, isOpen: false)) ?? []],
            Seed = WholeOf(seed, long.MinValue, long.MaxValue) ?? defaults.Seed,
            Threads = (int?)WholeOf(threads, 1, int.MaxValue),
            Trace = TextOf(trace),
            Check = IsSet(check),
            MaxEventsPerInstant = WholeOf(maxEvents, 1, long.MaxValue) ?? defaults.MaxEventsPerInstant,
            MaxFlows = (int?)WholeOf(maxFlows, 1, 1 << 29) ?? defaults.MaxFlows,
        };
    }

    private static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private string? TextOf(Option option) => parsed.GetResult(option)?.Tokens is [.., var last] ? last.Value : null;

    private double? TimeOf(Option option) => TextOf(option) is { } text ? Numbers.Time(option.Name, text) : null;

    private long? WholeOf(Option option, long min, long max) => TextOf(option) is { } text ? (long)Numbers.Whole(option.Name, text, min, max) : null;

    // The parser's own messages follow the user's language and suggest nothing, so the usual mistakes are worded here.
    private void Check(string[] args)
    {
        foreach (Option option in Options)
        {
            if (option is not Option<bool> && parsed.GetResult(option) is { Implicit: false } result)
            {
                if (result.Tokens.Count == 0 || args[^1] == option.Name || result.Tokens.Any(token => Options.Any(other => other.Name == token.Value)))
                {
                    throw new UsageException($"{option.Name} needs a value: {option.Name} {option.HelpName}.");
                }

                if (option is not Option<string[]> && result.Tokens.Count > 1)
                {
                    throw new UsageException($"{option.Name} is given more than once.");
                }
            }
        }

        // The parser takes a first argument in brackets for a directive, and would pass over it in silence.
        IReadOnlyList<string> unexpected = args is [['[', ..], ..] ? args : parsed.UnmatchedTokens;
        if (unexpected is [string stray, ..])
        {
            throw new UsageException(Explain(stray));
        }

        if (parsed.Errors is [var error, ..])
        {
            throw new UsageException(error.Message);
        }
    }

    private string Explain(string stray)
    {
        string name = stray.Split('=')[0];
        return name.StartsWith('-') ? $"There is no option '{name}'.{Spelling.Suggest("--" + name.TrimStart('-'), Options.Select(option => option.Name))} --help lists the options."
            : name != stray ? $"Unexpected argument '{stray}'. Did you mean '--set {stray}'?"
            : $"Unexpected argument '{stray}'. --help lists the options.";
    }
}
