using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A string that is on no edge.</summary>
/// <param name="Syntax">The attribute that holds it.</param>
/// <param name="Parameters">The names that it can use besides the class's members.</param>
internal sealed record ScopedCode(EmbeddedCode Code, SyntaxNode Syntax, IEnumerable<EventParameter> Parameters);

/// <summary>A class's parts, connections and states, as its attributes give them.</summary>
internal sealed record DeclaredComposition(IReadOnlyList<DeclaredPart> Parts, IReadOnlyList<DeclaredConnection> Connections, DeclaredStates? States, IReadOnlyList<DeclaredRoutine> Inherited)
{
    public IReadOnlyList<DeclaredSource> Sources { get; private init; } = [];

    public IEnumerable<ScopedCode> Codes => Parts.Where(part => part.Count is not null).Select(part => new ScopedCode(part.Count!, part.Field.DeclaringSyntaxReferences[0].GetSyntax(), []))
        .Concat(Connections.SelectMany(connection => connection.Codes))
        .Concat(States?.Codes ?? [])
        .Concat(Sources.SelectMany(source => source.Codes));

    public static DeclaredComposition Read(INamedTypeSymbol model, List<DeclaredRoutine> routines, List<Problem> problems)
    {
        List<DeclaredPart> parts = PartReader.Read(model, problems);
        return new DeclaredComposition(
            parts.FindAll(part => part.Field.ContainingType.Is(model)),
            problems.Count > 0 ? [] : new ConnectionReader(model, parts, problems).Read(),
            new StateReader(model, problems).Read(routines),
            RoutineReader.InheritedEvents(model))
        {
            Sources = SourceReader.Read(model, problems),
        };
    }
}
