using System.Text.RegularExpressions;
using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <param name="Part">Null for the class's own port.</param>
internal sealed record DeclaredEnd(DeclaredPart? Part, EmbeddedCode? Index, DeclaredPort Port);

/// <summary>A connection as its attribute gives it.</summary>
internal sealed record DeclaredConnection(SyntaxNode Syntax, DeclaredEnd From, DeclaredEnd To, IReadOnlyList<(string Variable, EmbeddedCode Range)> Loops, EmbeddedCode? Condition, EmbeddedCode? Delay)
{
    public EventSignature Message { get; } = new DeclaredRoutine(From.Port.Method, RoutineRole.Event).Signature with { Name = From.Port.Name };

    /// <summary>Each string, with the names that it can use.</summary>
    public IEnumerable<ScopedCode> Codes
    {
        get
        {
            EventParameter[] variables = [.. Loops.Select(loop => new EventParameter(loop.Variable, "int", null, false, true))];
            return Loops.Select((loop, i) => new ScopedCode(loop.Range, Syntax, variables.Take(i)))
                .Concat(new[] { From.Index, To.Index }.OfType<EmbeddedCode>().Select(code => new ScopedCode(code, Syntax, variables)))
                .Concat(new[] { Condition, Delay }.OfType<EmbeddedCode>().Select(code => new ScopedCode(code, Syntax, variables.Concat(Message.Parameters))));
        }
    }
}

/// <summary>Reads the connection attributes, finds their ports, and compares what those carry.</summary>
internal sealed class ConnectionReader(INamedTypeSymbol model, List<DeclaredPart> parts, List<Problem> problems)
{
    private static readonly Regex PathForm = new(@"^\s*(?:(?<part>[^\s.\[\]]+)\s*(?:\[(?<index>.+)\])?\s*\.\s*)?(?<port>\w+)\s*$", RegexOptions.Singleline);
    private static readonly Regex LoopForm = new(@"\G\s*(?<name>\w+)\s+in\b(?<range>.+?)(?:,(?=\s*\w+\s+in\b)|$)", RegexOptions.Singleline);

    public List<DeclaredConnection> Read()
    {
        var connections = new List<DeclaredConnection>();
        foreach (AttributeData attribute in model.GetAttributes().Where(attribute => attribute.Is("Connect") && attribute.ConstructorArguments.Length == 2))
        {
            var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();
            AttributeArgumentSyntax[] given = [.. syntax.ArgumentList!.Arguments];
            AttributeString Path(int position, string name) =>
                new(attribute.ConstructorArguments[position].Value as string ?? "", (Array.Find(given, argument => argument.NameColon?.Name.Identifier.ValueText == name) ?? given[position]).Expression);
            if ((EndOf(Path(0, "from"), sends: true), EndOf(Path(1, "to"), sends: false), LoopsOf(AttributeString.Named(attribute, "For"))) is ({ } from, { } to, { } loops))
            {
                var connection = new DeclaredConnection(syntax, from, to, loops, EmbeddedCode.Of(attribute, "If"), EmbeddedCode.Of(attribute, "After"));
                connections.Add(connection);
                problems.AddRange(FaultOf(connection) is { } fault ? [new Problem(Rules.InvalidConnection, SourcePlace.Of(syntax), fault)] : []);
            }
        }

        return connections;
    }

    private static string Describe(DeclaredEnd end) =>
        $"'{(end.Part is { } part ? part.Label + "." : "")}{end.Port.Name}' ({string.Join(", ", end.Port.Method.Parameters.Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)))})";

    private static string? FaultOf(DeclaredConnection connection)
    {
        static IEnumerable<ISymbol> Types(DeclaredEnd end) => end.Port.Method.Parameters.Select(parameter => parameter.Type);
        IEnumerable<string> names = connection.Loops.Select(loop => loop.Variable)
            .Concat(connection is { Condition: null, Delay: null } ? [] : connection.Message.Parameters.Select(parameter => parameter.Name));
        return Types(connection.To).Any() && !Types(connection.From).SequenceEqual(Types(connection.To), SymbolEqualityComparer.Default)
            ? $"The ports do not match: {Describe(connection.From)} and {Describe(connection.To)}. An input takes the same types as the output, or nothing."
            : names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } twice ? $"'{twice.Key}' has two meanings in this connection. Give the variable of For another name."
            : null;
    }

    private T? Refuse<T>(SourcePlace place, string message)
        where T : class
    {
        problems.Add(new Problem(Rules.InvalidConnection, place, message));
        return null;
    }

    private DeclaredEnd? EndOf(AttributeString path, bool sends)
    {
        Match match = PathForm.Match(path.Value);
        (Group name, Group index, Group portName) = (match.Groups["part"], match.Groups["index"], match.Groups["port"]);
        SourcePlace At(Group group) => path.Slice(group.Index, group.Length).Place;
        DeclaredPart? part = parts.Find(candidate => candidate.Label == name.Value);
        DeclaredPort[] ports = [.. ModuleSymbols.PortsOf(part?.Type ?? model)];
        DeclaredPort? port = Array.Find(ports, candidate => candidate.Name == portName.Value);
        return !match.Success ? Refuse<DeclaredEnd>(path.Place, $"'{path.Value}' is not a port. Write Port, part.Port or parts[k].Port. A part's own parts are reached through its ports.")
            : name.Success && part is null ? Refuse<DeclaredEnd>(At(name), $"There is no part '{name.Value}'." + Suggestions.For(name.Value, parts.Select(candidate => candidate.Label)))
            : part is not null && part.IsArray != index.Success
                ? Refuse<DeclaredEnd>(At(name), part.IsArray ? $"'{part.Label}' is an array, so it needs an index: {part.Label}[k], or {part.Label}[*] for all." : $"'{part.Label}' is not an array.")
            : port is null ? Refuse<DeclaredEnd>(At(portName), $"'{part?.Label ?? model.Name}' has no port '{portName.Value}'." + Suggestions.For(portName.Value, ports.Select(candidate => candidate.Name)))
            : part is not null && port.IsOutput != sends
                ? Refuse<DeclaredEnd>(At(portName), $"'{part.Label}.{port.Name}' is an {(sends ? "input, so a connection cannot start" : "output, so a connection cannot end")} there.")
            : new DeclaredEnd(part, index.Success && index.Value.Trim() != "*" ? new EmbeddedCode("Index", path.Slice(index.Index, index.Length)) : null, port);
    }

    private List<(string, EmbeddedCode)>? LoopsOf(AttributeString? text)
    {
        Match[] loops = [.. LoopForm.Matches(text?.Value ?? "").Cast<Match>()];
        return text is not null && (loops.Length == 0 || loops.Any(loop => !SyntaxFacts.IsValidIdentifier(loop.Groups["name"].Value)))
            ? Refuse<List<(string, EmbeddedCode)>>(text.Place, "For is a name and a range, such as \"k in 0..(Stations - 1)\".")
            : [.. loops.Select(loop => (Literals.Identifier(loop.Groups["name"].Value), new EmbeddedCode("For", text!.Slice(loop.Groups["range"].Index, loop.Groups["range"].Length))))];
    }
}
