using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Graph;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Compiled.Simulation.Compiler.Readers.Classes;

/// <summary>A transition or a timeout as its attribute gives it.</summary>
internal sealed class DeclaredTransition(AttributeData attribute, DeclaredRoutine trigger, string from, string to)
{
    public DeclaredRoutine Trigger { get; } = trigger;

    public string From { get; } = from;

    public string To { get; } = to;

    public SyntaxNode Syntax { get; } = attribute.ApplicationSyntaxReference!.GetSyntax();

    public bool IsTimeout { get; } = attribute.Is("Timeout");

    public int Priority { get; } = attribute.Named("Priority") as int? ?? 0;

    public EmbeddedCode? Condition { get; } = EmbeddedCode.Of(attribute, "If");

    public EmbeddedCode? Probability { get; } = EmbeddedCode.Of(attribute, "Probability");

    public EmbeddedCode? After { get; } = EmbeddedCode.Of(attribute, "After");

    public EmbeddedCode? At { get; } = EmbeddedCode.Of(attribute, "At");

    public EmbeddedCode? Time => After ?? At;

    // A method's name alone stands for a call, with the trigger's arguments if it takes any.
    public EmbeddedCode? Then { get; } = AttributeString.Named(attribute, "Then") is not { } then ? null : new EmbeddedCode(
        "Then",
        trigger.Method.ContainingType.SelfAndBases().SelectMany(level => level.GetMembers(then.Value)).FirstOrDefault() is IMethodSymbol method
            ? then.Replaced($"{Literals.Identifier(method.Name)}({(method.Parameters.IsEmpty ? "" : Signatures.Pass(trigger.Signature))})")
            : then);

    public IEnumerable<ScopedCode> Codes => new[] { Condition, Probability, Then, Time }.OfType<EmbeddedCode>().Select(code => new ScopedCode(code, Syntax, Trigger.Signature.Parameters));
}

/// <summary>A call of a method that is marked to run when a state is entered or left.</summary>
internal sealed record DeclaredStateAction(string State, bool IsEntry, ScopedCode Call);

internal sealed record DeclaredStates(IFieldSymbol Field, IReadOnlyList<IFieldSymbol> States, IReadOnlyList<DeclaredTransition> Transitions, IReadOnlyList<DeclaredStateAction> Actions)
{
    public IEnumerable<ScopedCode> Codes => Transitions.SelectMany(transition => transition.Codes).Concat(Actions.Select(action => action.Call));
}

/// <summary>Reads a class's state graph, and refuses one that cannot run.</summary>
internal sealed class StateReader(INamedTypeSymbol model, List<Problem> problems)
{
    private IFieldSymbol? field;
    private IFieldSymbol[] states = [];

    public static bool IsTransition(AttributeData attribute) => attribute.Is("Transition") || attribute.Is("Timeout");

    public DeclaredStates? Read(List<DeclaredRoutine> routines)
    {
        foreach (IFieldSymbol marked in model.GetMembers().OfType<IFieldSymbol>().Where(member => member.Has("State")))
        {
            Refuse(SourcePlace.Of(marked), field is not null ? $"'{marked.Name}' is a second [State], after '{field.Name}'. Make each state graph a module of its own."
                : marked is not { Type.TypeKind: TypeKind.Enum, IsStatic: false, IsReadOnly: false } ? $"'{marked.Name}' holds the state, so it must be a writable field of an enum type."
                : null);
            field ??= marked;
        }

        states = [.. (field?.Type.GetMembers().OfType<IFieldSymbol>() ?? []).Where(member => member.HasConstantValue).GroupBy(member => member.ConstantValue, (_, same) => same.First())];
        List<DeclaredTransition> transitions =
        [
            .. routines.SelectMany(routine => routine.Method.GetAttributes().Where(IsTransition), (routine, attribute) =>
                (StateOf(attribute, 0), StateOf(attribute, 1)) is ({ } from, { } to) ? new DeclaredTransition(attribute, routine, from, to) : null).OfType<DeclaredTransition>(),
        ];
        List<DeclaredStateAction> actions =
        [
            .. model.GetMembers().OfType<IMethodSymbol>().SelectMany(method => method.GetAttributes().Where(attribute => attribute.Is("Entry") || attribute.Is("Exit")), ActionOf).OfType<DeclaredStateAction>(),
        ];
        CheckTimers(transitions);
        return field is null ? null : new DeclaredStates(field, states, transitions, actions);
    }

    private void Refuse(SourcePlace place, string? message) => problems.AddRange(message is null ? [] : [new Problem(Rules.InvalidStateGraph, place, message)]);

    private string? StateOf(AttributeData attribute, int position)
    {
        // An attribute that is itself a C# error has no arguments.
        if (attribute.ConstructorArguments.Length <= position || attribute.ConstructorArguments[position] is not { Kind: not TypedConstantKind.Error } given)
        {
            return null;
        }

        string? name = given.Type.Is(field?.Type) ? Array.Find(states, state => Equals(state.ConstantValue, given.Value))?.Name : null;
        Refuse(SourcePlace.Of(attribute.ApplicationSyntaxReference!.GetSyntax()), name is not null ? null
            : field is null ? $"'{model.Name}' has no field marked [State]. A state graph is written in the class that has it."
            : $"A state must be a member of '{field.Type.Name}', the type of '{field.Name}'.");
        return name;
    }

    private DeclaredStateAction? ActionOf(IMethodSymbol method, AttributeData attribute)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax();
        Refuse(SourcePlace.Of(method), method.Parameters.IsEmpty ? null : $"'{method.Name}' is called with no arguments, so it cannot have parameters.");
        return StateOf(attribute, 0) is not { } state ? null : new DeclaredStateAction(
            state, attribute.Is("Entry"), new ScopedCode(new EmbeddedCode("Then", new AttributeString(Literals.Identifier(method.Name) + "()", syntax.Name)), syntax, []));
    }

    private void CheckTimers(List<DeclaredTransition> transitions)
    {
        foreach (IGrouping<string, DeclaredTransition> state in transitions.Where(transition => transition.IsTimeout).GroupBy(transition => transition.From))
        {
            DeclaredTransition first = state.First();
            foreach (DeclaredTransition timeout in state)
            {
                Refuse(SourcePlace.Of(timeout.Syntax), timeout switch
                {
                    { After: not null, At: not null } => "A timer has After or At, not both.",
                    { Time: null } when timeout == first => $"{state.Key} has no timer, so this timeout can never happen. Give it After or At.",
                    _ when timeout.Trigger != first.Trigger => $"{state.Key} already times out in '{first.Trigger.Method.Name}', and a state has one timer. Put its branches on that method, and their actions in Then.",
                    { Time: { } time } when time.Source.Value != first.Time?.Source.Value => $"{state.Key} has one timer, which its first timeout gives. Leave it out here.",
                    _ => null,
                });
            }
        }
    }
}
