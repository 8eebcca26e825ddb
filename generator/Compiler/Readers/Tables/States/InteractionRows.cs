using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.States;

/// <summary>Reads who receives each message, and warns of the inputs that nobody sends.</summary>
internal sealed class InteractionRows(IReadOnlyList<TableObject> objects, TableProblems problems)
{
    private readonly Dictionary<string, TableObject> byName = objects.ToDictionary(found => found.Name);
    private readonly List<Interaction> interactions = [];
    private readonly Dictionary<(string, string, string, string), Stretch> seen = [];
    private Stretch? senders;
    private Stretch? messages;

    public List<Interaction> Read(IEnumerable<StateGrid> grids)
    {
        foreach (StateGrid grid in grids)
        {
            (senders, messages) = (null, null);
            grid.Rows.ForEach(row => problems.Try(() => ReadRow(grid, row)));
        }

        HashSet<(string, string)> fed = [.. interactions.Select(interaction => (interaction.To, interaction.Input))];
        foreach ((TableObject receiver, Message input) in objects.Where(_ => !problems.HasErrors).SelectMany(found => found.Table.Inputs, (found, input) => (found, input)).Where(pair => !fed.Contains((pair.found.Name, pair.input.Name))))
        {
            problems.Add(Rules.UnfedInput, input.At, $"Nobody sends '{input.Name}' to '{receiver.Name}', so its rows for that input never fire. Name the sender in an interaction table: From, Message, To.");
        }

        return interactions;
    }

    // The marks and the values may be written here too.
    private static string NameIn(Stretch text) => Message.NameOf(text).Split('(')[0].Trim('!', '?');

    private static string Untagged(string name) => name.Split('[')[0];

    // MSR stands for MSR[Quit] and all its like.
    private static bool HasTags(IEnumerable<Message> ports, string name) => ports.Any(port => port.Name != name && Untagged(port.Name) == name);

    private void ReadRow(StateGrid grid, IReadOnlyList<Cell> row)
    {
        grid.Check(row);
        (Stretch from, Stretch sent, Stretch to, Stretch renamed) = (grid.Of(row, StateColumn.From), grid.Of(row, StateColumn.Message), grid.Of(row, StateColumn.To), grid.Of(row, StateColumn.As));
        if (new[] { from, sent, to, renamed }.Where(text => !text.IsVoid).ToList() is not [var first, ..])
        {
            return;
        }

        (senders, messages) = (from.IsVoid ? senders : from, !sent.IsVoid ? sent : from.IsVoid || from.Text == senders?.Text ? messages : null);
        if (senders is null || messages is null || (to.IsVoid && !renamed.IsVoid))
        {
            throw first.Error($"This row names no {(senders is null ? "sender" : messages is null ? "message" : "receiver")}.", Rules.InvalidStateTable);
        }

        List<(Stretch At, TableObject Found)> receivers = ObjectRows.ItemsOf(to).ConvertAll(name => (name, Find(name)));
        foreach ((TableObject sender, Stretch message) in ObjectRows.ItemsOf(senders.Value).Select(Find).SelectMany(_ => ObjectRows.ItemsOf(messages.Value), (sender, message) => (sender, message)))
        {
            int slash = message.Text.IndexOf('/');
            Stretch written = slash < 0 ? message : message.Slice(0, slash);
            Stretch? input = slash < 0 ? (renamed.IsVoid ? null : renamed)
                : renamed.IsVoid ? message.Slice(slash + 1, message.Length - slash - 1)
                : throw renamed.Error($"{message.Quoted} already says how the message is received.", Rules.InvalidStateTable);
            List<Message> outputs = OutputsOf(sender, written);
            receivers.ForEach(receiver => Connect(sender, outputs, written, receiver.Found, receiver.At, input));
        }
    }

    private TableObject Find(Stretch name) => byName[StateNames.Find(Message.NameOf(name), name, byName.Keys, "There is no object", Rules.UnknownObject, problems)];

    private List<Message> OutputsOf(TableObject sender, Stretch written)
    {
        IReadOnlyList<Message> all = sender.Table.Outputs;
        string name = HasTags(all, NameIn(written)) ? NameIn(written)
            : StateNames.Find(NameIn(written), written, [.. all.Select(port => port.Name)], $"'{sender.Name}' sends no message", Rules.UnknownMessage, problems);
        return [.. all.Where(port => port.Name == name || Untagged(port.Name) == name)];
    }

    private void Connect(TableObject sender, List<Message> outputs, Stretch written, TableObject receiver, Stretch at, Stretch? renamed)
    {
        IReadOnlyList<Message> inputs = receiver.Table.Inputs;
        Message? Named(string name) => inputs.FirstOrDefault(port => port.Name == name);
        string wanted = renamed is { } other ? NameIn(other) : Untagged(outputs[0].Name);
        List<(Message Output, Message? Input)> pairs = outputs.ConvertAll(output => (output, Named(wanted + output.Name[Untagged(output.Name).Length..]) ?? Named(wanted)));
        if (pairs.TrueForAll(pair => pair.Input is null))
        {
            Message? meant = Named(StateNames.Find(wanted, renamed ?? written, [.. inputs.Select(port => port.Name)], $"'{receiver.Name}' has no input", Rules.UnknownMessage, problems));
            pairs = outputs.ConvertAll(output => (output, meant));
        }

        foreach ((Message output, Message input) in pairs.Where(pair => pair.Input is not null).Select(pair => (pair.Output, pair.Input!)))
        {
            (string, string, string, string) key = (sender.Name, output.Name, receiver.Name, input.Name);
            seen[key] = input.Values.Count > 0 && input.Values.Count != output.Values.Count
                ? throw written.Error($"'{sender.Name}' sends {output.At.Quoted}, but '{receiver.Name}' takes {input.At.Quoted}. An input takes all the values of a message, or none.", Rules.UnknownMessage)
                : seen.TryGetValue(key, out Stretch earlier) ? throw at.Error($"Cell {earlier.Place.Cell} already sends this message there, so it would arrive twice.", Rules.InvalidStateTable)
                : at;
            interactions.Add(new Interaction(at, sender.Name, output.Name, receiver.Name, input.Name));
        }
    }
}
