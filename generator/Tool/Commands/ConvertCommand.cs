using System.CommandLine;
using System.Text;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Nets;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Building;
using Compiled.Simulation.Tool.Converting;
using Compiled.Simulation.Tool.Converting.Notations;

namespace Compiled.Simulation.Tool.Commands;

/// <summary><c>compiled convert</c>.</summary>
internal sealed class ConvertCommand : ModelCommand
{
    private static readonly string[] Formats = ["csv", "tsv", "md", "xlsx", "cs", "pnml"];

    private static readonly Dictionary<string, TableKind> Notations = new()
    {
        ["event-table"] = TableKind.Events,
        ["activity-table"] = TableKind.Activities,
        ["petri-table"] = TableKind.Net,
    };

    private readonly Option<string> to = new("--to") { HelpName = string.Join('|', [.. Formats, .. Notations.Keys]), Description = "The format or notation to write. Default: the ending of --output." };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "PATH", Description = "The file to write. Default: standard output, or for xlsx a file beside the table." };
    private readonly Option<bool> force = new("--force") { Arity = ArgumentArity.Zero, Description = "Overwrite that file if it exists." };
    private readonly Terminal terminal;

    public ConvertCommand(Terminal terminal)
        : base("convert", "Writes a table or a net in another format or notation, or as a C# class.")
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
        (TableKind? notation, string format) = TargetOf(parsed);
        string? path = parsed.GetValue(output) ?? (format == "xlsx" ? Path.ChangeExtension(table.Path, format) : null);
        OutputFile? file = path is null ? null : new OutputFile(path, sources, parsed.GetValue(force));

        byte[] content = format == "cs" ? ToCSharp(table, sources) : Convert(table, sources, notation, format, path);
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

    /// <summary>The notation is null if it is to stay as it is.</summary>
    private (TableKind? Notation, string Format) TargetOf(ParseResult parsed)
    {
        string? ending = Path.GetExtension(parsed.GetValue(output))?.TrimStart('.').ToLowerInvariant().Replace("markdown", "md", StringComparison.Ordinal);
        string? implied = Array.Find(Formats, known => known == ending);
        string target = Usage.Choose(to, parsed.GetValue(to) ?? implied ?? throw new UsageException($"Name the format: --to {to.HelpName}."), [.. Formats, .. Notations.Keys]);
        if (Notations.TryGetValue(target, out TableKind notation))
        {
            return implied is not ("cs" or "pnml") ? (notation, implied ?? "csv") : throw new UsageException($"With --to {target}, the name after --output must end in .csv, .tsv, .md or .xlsx.");
        }

        // The ending decides how a file is read, and any unknown one means separated text.
        return ending is null || implied == target || (implied is null && target is "csv" or "tsv")
            ? (target == "pnml" ? TableKind.Net : null, target)
            : throw new UsageException($"With --to {target}, the name after --output must end in .{target}.");
    }

    private byte[] Convert(TableFile table, ModelSources sources, TableKind? notation, string format, string? path)
    {
        if (!NetFiles.IsPnml(table.Path) && format != "pnml")
        {
            TableFile written = SheetReader.Read(sources.FileAt(table.Path)!, CancellationToken.None);
            if (notation is null || TableFinder.Find(written).All(found => found.Kind == notation || !found.IsModel))
            {
                Report(written.Problems, sources);
                return TableConverter.Convert(written, sources, format, terminal.Error);
            }
        }

        (SourceModel? model, IReadOnlyList<Problem> problems) = SourceModel.Read(table, sources);
        Report(problems, sources);
        if (notation is null or TableKind.Net && model!.Bound.Invariants is [var (invariant, _), ..])
        {
            terminal.Error.WriteLine($"warning: A net has no invariants, so the one in cell {invariant.Place.Cell} is left out.");
        }

        return new NotationConverter(model!, sources).Convert(notation ?? TableKind.Net, format, path);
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
