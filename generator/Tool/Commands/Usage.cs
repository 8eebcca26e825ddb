using System.CommandLine;
using System.CommandLine.Parsing;
using Compiled.Simulation.Hosting;

namespace Compiled.Simulation.Tool.Commands;

/// <summary>Words the usual mistakes, since the parser's own messages follow the user's language and suggest nothing.</summary>
internal static class Usage
{
    public static void Check(Command root, ParseResult parsed, string[] args)
    {
        Command command = root.Subcommands.FirstOrDefault(known => known.Name == args[0]) ?? throw new UsageException(NotACommand(root, args[0]));
        if (command.Name == "run")
        {
            throw new UsageException("The model's file comes first: compiled run FILE [options].");
        }

        string[] words = [.. parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(files => files.Tokens).Select(token => token.Value), .. parsed.UnmatchedTokens];
        if (words.FirstOrDefault(word => word.StartsWith('-') && !File.Exists(word))?.Split('=')[0] is { } stray)
        {
            string suggestion = Spelling.Suggest("--" + stray.TrimStart('-'), command.Options.Select(option => option.Name));
            throw new UsageException($"There is no option '{stray}'.{suggestion} 'compiled {command.Name} --help' lists the options.");
        }

        foreach (OptionResult given in parsed.CommandResult.Children.OfType<OptionResult>().Where(given => given.Option is Option<string>))
        {
            if (given.Tokens is not [{ Value.Length: > 0 }])
            {
                throw new UsageException($"{given.Option.Name} needs one value: {given.Option.Name} {given.Option.HelpName}.");
            }
        }

        if (command.Options.OfType<Option<string[]>>().FirstOrDefault(option => args[^1] == option.Name) is { } bare)
        {
            throw new UsageException($"{bare.Name} needs a value: {bare.Name} {bare.HelpName}.");
        }

        if (words is [])
        {
            throw new UsageException($"Name the file: compiled {command.Name} {command.Arguments[0].Name}.");
        }

        if (parsed.Errors is [var error, ..])
        {
            throw new UsageException(error.Message);
        }
    }

    /// <summary>The choice that an option's value names, in any letter case.</summary>
    public static string Choose(Option option, string value, IReadOnlyCollection<string> choices) =>
        choices.FirstOrDefault(choice => choice.Equals(value, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException($"{option.Name}: '{value}' is not one of {string.Join(", ", choices)}.{Spelling.Suggest(value, choices)}");

    private static string NotACommand(Command root, string word) =>
        File.Exists(word) ? $"A command comes first. Did you mean 'compiled run {word}'?"
        : word.StartsWith('-') ? $"A command comes before '{word}'. 'compiled --help' lists the commands."
        : $"There is no command '{word}'.{Spelling.Suggest(word, root.Subcommands.Select(command => command.Name))} 'compiled --help' lists the commands.";
}
