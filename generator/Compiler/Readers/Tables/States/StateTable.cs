using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>A state table whose cells have been parsed. Each action is a routine, and so is bound and written like an event's.</summary>
/// <param name="At">Its first heading.</param>
/// <param name="Inputs">For each name, the mention that has the most values.</param>
internal sealed record StateTable(string Name, Stretch At, IReadOnlyList<TableState> States, StateFooter Footer, List<Declaration> Declarations, IReadOnlyList<Message> Inputs, IReadOnlyList<Message> Outputs)
{
    public IEnumerable<TableRoutine> Routines => States.SelectMany(state => state.Routines);
}

/// <param name="Entry">Its edge, if it has one, holds the timer as a delay.</param>
internal sealed record TableState(string Name, Stretch At, TableRoutine Entry, TableRoutine Exit, IReadOnlyList<TableTrigger> Triggers)
{
    public IEnumerable<TableRoutine> Routines => new[] { Entry, Exit }.Concat(Triggers.SelectMany(trigger => trigger.Branches.Select(branch => branch.Action).Prepend(trigger.Action)));
}

/// <param name="Input">Null for the timeout.</param>
/// <param name="Action">It starts by storing the message's values.</param>
internal sealed record TableTrigger(Stretch At, Message? Input, TableRoutine Action, IReadOnlyList<TableBranch> Branches);

/// <param name="Action">Its edge, if it has one, holds the condition.</param>
internal sealed record TableBranch(string Next, Stretch At, TableRoutine Action);

/// <summary>One object of the model.</summary>
/// <param name="Settings">What it has in place of its table's footer items.</param>
internal sealed record TableObject(string Name, Stretch At, StateTable Table, IReadOnlyList<Statement> Settings, string FirstState);

/// <summary>One output and one input that gets its messages.</summary>
internal sealed record Interaction(Stretch At, string From, string Output, string To, string Input);
