using System.CommandLine;
using Compiled.Simulation.Tool.Building;

namespace Compiled.Simulation.Tool.Commands;

/// <summary>A command that works on a model's files.</summary>
internal abstract class ModelCommand : Command
{
    protected ModelCommand(string name, string description)
        : base(name, description)
    {
        Argument<string[]> files = Files();
        Add(files);
        SetAction(parsed => Execute(ModelSources.Read(GivenFiles.Resolve(parsed.GetRequiredValue(files))), parsed));
    }

    public static Argument<string[]> Files() => new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "A table or a .cs model, then any further .cs files that it needs.",
    };

    /// <returns>The exit code.</returns>
    protected abstract int Execute(ModelSources sources, ParseResult parsed);
}
