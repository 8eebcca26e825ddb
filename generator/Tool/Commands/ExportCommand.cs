using System.CommandLine;
using System.Text;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Exporting;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled export</c>.</summary>
internal sealed class ExportCommand : Command
{
    private static readonly string[] Formats = ["csv", "parquet", "xlsx"];

    private readonly Argument<string> file = new("FILE") { Description = "What a simulator's --out has written." };
    private readonly Option<string> to = new("--to") { HelpName = string.Join('|', Formats), Description = "The format to write. Default: the ending of --output." };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "PATH", Description = "The file to write. Default: for csv standard output, and otherwise a file beside the results." };
    private readonly Option<bool> force = new("--force") { Arity = ArgumentArity.Zero, Description = "Overwrite that file if it exists." };

    public ExportCommand(Terminal terminal)
        : base("export", "Writes a results file as tidy data, for R, pandas and spreadsheets.")
    {
        Add(file);
        Array.ForEach<Option>([to, output, force], Add);
        SetAction(parsed => Execute(parsed, terminal));
    }

    private int Execute(ParseResult parsed, Terminal terminal)
    {
        string source = parsed.GetValue(file)!;
        string format = Usage.Choose(to, parsed.GetValue(to) ?? Path.GetExtension(parsed.GetValue(output))?.TrimStart('.') ?? throw new UsageException($"Name the format: --to {to.HelpName}."), Formats);
        string? path = parsed.GetValue(output) ?? (format == "csv" ? null : Path.ChangeExtension(source, format));
        _ = !File.Exists(source) ? throw new UsageException($"There is no file '{source}'.")
            : path is not null && Path.GetFullPath(path) == Path.GetFullPath(source) ? throw new UsageException($"'{path}' is the results file itself. Name another with --output.")
            : File.Exists(path) && !parsed.GetValue(force) ? throw new UsageException($"'{path}' exists. Add --force to overwrite it.")
            : 0;
        ResultsReader results;
        using (FileStream stream = File.OpenRead(source))
        {
            results = new ResultsReader(stream, source);
        }

        byte[] content = TidyWriter.Write(TidyTable.Of(results.Header is null ? throw new UsageException($"'{source}' has no results yet.") : results.Cases), format);
        if (path is null)
        {
            terminal.Output.Write(Encoding.UTF8.GetString(content));
            return ExitCode.Done;
        }

        File.WriteAllBytes(path, content);
        terminal.Error.WriteLine($"Wrote {Path.GetFullPath(path)}");
        return ExitCode.Done;
    }
}
