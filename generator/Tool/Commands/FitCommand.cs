using System.CommandLine;
using Compiled.Simulation.Analysis;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Fitting;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled fit</c>.</summary>
internal sealed class FitCommand : Command
{
    private readonly Argument<string> file = new("DATA") { Description = "A CSV file, an .xlsx workbook or a plain list." };
    private readonly Option<string> column = new("--column") { HelpName = "NAME", Description = "The column's heading, number or letter, or 'all'. Needed if several could be meant." };
    private readonly Option<string> sheet = new("--sheet") { HelpName = "NAME", Description = "The workbook's sheet, if several hold data." };
    private readonly Option<string> format = new("--format") { HelpName = "table|json", Description = "How to print the result. Default: table." };
    private readonly Option<bool> tes = new("--tes") { Description = "Fits a TES process, for values that are autocorrelated." };
    private readonly Option<bool> arrivals = new("--arrivals") { Description = "Turns the times of arrivals into a schedule of rates." };
    private readonly Option<string> step = new("--step") { HelpName = "TIME", Description = "With --arrivals, how long a rate holds, such as 30 or 15min. Default: an hour." };
    private readonly Option<string> cycle = new("--cycle") { HelpName = "TIME|none", Description = "With --arrivals, when the rates repeat, such as 480 or week. Default: a day for dates, else none." };
    private readonly Option<string> unit = new("--unit") { HelpName = "s|min|h|d", Description = "The model's unit of time. Durations and dates are converted to it; plain numbers are not." };
    private readonly Option<string> clock = new("--clock") { HelpName = "m:ss|h:mm", Description = "What a duration such as 1:30 means." };
    private readonly Option<string> dates = new("--dates") { HelpName = "dmy|mdy|ymd|serial", Description = "The order in a date such as 01/02/2024, or that numbers are a spreadsheet's dates." };
    private readonly Option<string> decimals = new("--decimal") { HelpName = "point|comma", Description = "What starts the decimals, if the data does not show it." };
    private readonly Terminal terminal;

    public FitCommand(Terminal terminal)
        : base("fit", "Fits distributions, a rate of arrivals or a TES process to data, and prints an expression for a model.")
    {
        this.terminal = terminal;
        Add(file);
        Array.ForEach<Option>([column, sheet, format, tes, arrivals, step, cycle, unit, clock, dates, decimals], Add);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        string? Choice(Option<string> option) => parsed.GetValue(option) is { } value ? Usage.Choose(option, value, option.HelpName!.Split('|')) : null;
        bool isJson = Choice(format) == "json";
        var options = new ReadOptions(parsed.GetValue(column), parsed.GetValue(sheet), parsed.GetValue(arrivals))
        {
            Unit = parsed.GetValue(unit) is { } name ? NamedUnit.Named(name) ?? throw new UsageException($"--unit: '{name}' is not one of s, min, h, d.") : null,
            Clock = Choice(clock),
            DateOrder = Choice(dates),
            UsesDecimalCommas = Choice(decimals) is { } mark ? mark == "comma" : null,
        };
        if (options.WantsTimes ? parsed.GetValue(tes) : (parsed.GetValue(step) ?? parsed.GetValue(cycle)) is not null)
        {
            throw new UsageException(options.WantsTimes ? "Choose either --arrivals or --tes." : "--step and --cycle go with --arrivals.");
        }

        string given = parsed.GetValue(file)!;
        string path = GivenFiles.Resolve([given])[0];
        try
        {
            DataColumn data = DataFile.Open(path, options);
            FitOutput result = options.WantsTimes ? ArrivalsOutput.Of(data, options, parsed.GetValue(step), parsed.GetValue(cycle))
                : parsed.GetValue(tes) ? new TesOutput(data, Fitter.FitTes(ValueReader.Read(data, options)))
                : new RankingOutput(data, Fitter.FitAll(ValueReader.Read(data, options)));
            result.Write(terminal.Output, isJson);
            return ExitCode.Done;
        }
        catch (Exception fault) when (fault is FitException or InvalidDataException)
        {
            terminal.Error.WriteLine($"{given}: error: {fault.Message}");
            return ExitCode.Failed;
        }
    }
}
