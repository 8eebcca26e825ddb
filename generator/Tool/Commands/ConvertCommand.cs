using System.CommandLine;
using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Converting;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled convert</c>.</summary>
internal sealed class ConvertCommand : ModelCommand
{
    private static readonly string[] Formats = ["csv", "tsv", "md", "xlsx", "cs"];

    private readonly Option<string> to = new("--to") { HelpName = string.Join('|', Formats), Description = "The format to write. Default: the ending of --output." };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "PATH", Description = "The file to write. Default: standard output, or for xlsx a file beside the table." };
    private readonly Option<bool> force = new("--force") { Arity = ArgumentArity.Zero, Description = "Overwrite that file if it exists." };
    private readonly Terminal terminal;

    public ConvertCommand(Terminal terminal)
        : base("convert", "Writes a table in another format, or as a C# class.")
    {
        this.terminal = terminal;
        Add(to);
        Add(output);
        Add(force);
    }

    protected override int Execute(ModelSources sources, ParseResult parsed)
    {
        TableFile table = ModelSources.IsCode(sources.MainPath)
            ? throw new UsageException("A C# model cannot be converted, since its routines can do more than a table's cells. 'compiled graph' draws it.")
            : sources.Tables is [var only] ? only : throw new UsageException("Convert one table at a time. The file to write goes after --output.");
        string format = FormatOf(parsed);
        string? path = parsed.GetValue(output) ?? (format == "xlsx" ? Path.ChangeExtension(table.Path, format) : null);
        OutputFile? file = path is null ? null : new OutputFile(path, sources, parsed.GetValue(force));

        Report(table.Problems, sources);
        byte[] content = format == "cs" ? ToCSharp(table, sources) : TableConverter.Convert(table, sources, format, terminal.Error);
        if (file is null)
        {
            // A console would show the byte-order mark.
            terminal.Output.Write(Encoding.UTF8.GetString(content).TrimStart(Console.IsOutputRedirected ? '\0' : '\uFEFF'));
            return ExitCode.Done;
        }

        file.Write(content);
        terminal.Error.WriteLine($"Wrote {file.FullPath}");
        foreach (string note in Companions.NotesFor(file.FullPath, table, sources))
        {
            terminal.Error.WriteLine($"note: {note}");
        }

        return ExitCode.Done;
    }

    private string FormatOf(ParseResult parsed)
    {
        string? ending = Path.GetExtension(parsed.GetValue(output))?.TrimStart('.').ToLowerInvariant().Replace("markdown", "md", StringComparison.Ordinal);
        string? implied = Array.Find(Formats, known => known == ending);
        string format = Usage.Choose(to, parsed.GetValue(to) ?? implied ?? throw new UsageException($"Name the format: --to {to.HelpName}."), Formats);

        // The ending decides how a file is read, and any unknown one means separated text.
        return ending is null || implied == format || (implied is null && format is "csv" or "tsv")
            ? format
            : throw new UsageException($"With --to {format}, the name after --output must end in .{format}.");
    }

    private byte[] ToCSharp(TableFile table, ModelSources sources)
    {
        (string? text, IEnumerable<Problem> problems) = TableReader.ToCSharp(ConsoleProject.Create(sources.Code), table, sources.FileAt, CancellationToken.None);
        Report(problems, sources);
        return Encoding.UTF8.GetBytes(text!);
    }

    private void Report(IEnumerable<Problem> problems, ModelSources sources) =>
        terminal.Error.Write(DiagnosticText.WarningsOrThrow([.. problems.Select(problem => problem.ToDiagnostic())], sources));
}
