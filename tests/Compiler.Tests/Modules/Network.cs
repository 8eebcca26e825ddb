using Compiled.Simulation.Tests.RandomModels;

namespace Compiled.Simulation.Tests.Modules;

/// <param name="Input">Null for the timeout.</param>
/// <param name="Odd">Whether it is taken only on every other run of its routine.</param>
internal sealed record Row(int? Input, int From, int To, bool Odd, int[] Sends);

/// <param name="Timers">Each state's delay and priority, if it has a timer.</param>
internal sealed record Automaton(List<Row> Rows, (int Delay, int Priority)?[] Timers);

internal sealed record Wire(int From, int Output, int To, int Input, int? After);

/// <summary>State graphs with two inputs and two outputs each, wired at random.</summary>
internal sealed record Network(List<Automaton> Parts, List<Wire> Wires)
{
    public const int States = 3;
    public const int Until = 40;

    public static Network Random(int seed)
    {
        var dice = new Dice(seed);
        List<Automaton> parts = dice.Several(2, 4, () => RandomAutomaton(dice));
        Wire Make(int to, int input) => new(dice.Between(0, parts.Count - 1), dice.Between(0, 1), to, input, dice.Pick<int?>(null, null, null, 0, 1, 2));
        return new Network(parts, dice.Shuffled(parts.SelectMany((_, to) => dice.Several(1, 2, () => Make(to, 0)).Append(Make(to, 1)))));
    }

    /// <param name="isNested">Whether each part lies inside a module that only passes its messages on.</param>
    public string ToCSharp(string name, bool isNested)
    {
        IEnumerable<string> wires = Wires.Select(wire => $"[Connect(\"p{wire.From}.Out{wire.Output}\", \"p{wire.To}.In{wire.Input}\"{(wire.After is null ? "" : $", After = \"{wire.After}\"")})]");
        IEnumerable<string> fields = Parts.Select((_, i) => $"[Part] {(isNested ? "Box" : "Kind")}{i} p{i};");
        return $"namespace {name};\n[Model(Until = {Until})] {string.Concat(wires)} public partial class Top {{ {string.Concat(fields)} }}\n"
            + string.Concat(Parts.Select((part, i) => Module(part, i) + (isNested ? Box(i) : "")));
    }

    private static Automaton RandomAutomaton(Dice dice)
    {
        int[] Sends(int most) => [.. dice.Several(0, most, () => dice.Between(0, 1))];
        (int, int)?[] timers = [.. Enumerable.Range(0, States).Select(state => state == 0 || dice.Chance(0.7) ? (dice.Between(state == 0 ? 1 : 0, 4), dice.Pick(0, 0, -1, 1)) : ((int, int)?)null)];
        List<Row> rows = [];
        for (int state = 0; state < States; state++)
        {
            foreach (int? input in new int?[] { null, 0, 1 }.Where(input => input is null ? timers[state] is not null : input == 0 || state == 1 || dice.Chance(0.3)))
            {
                rows.AddRange(dice.Chance(0.4) ? [new Row(input, state, dice.Between(0, States - 1), true, Sends(1))] : []);
                rows.AddRange(input != 1 || !rows.Exists(row => row.Input == 1 && row.From == state) ? [new Row(input, state, (state + 1) % States, false, Sends(input is null ? 3 : 1))] : []);
            }
        }

        return new Automaton(rows, timers);
    }

    private static string Box(int i) => $$"""
        [Module, Connect("In0", "inner.In0"), Connect("In1", "inner.In1"), Connect("inner.Out0", "Out0"), Connect("inner.Out1", "Out1")]
        public partial class Box{{i}} { [Part] Kind{{i}} inner; [Input] partial void In0(int n); [Input] partial void In1(int n); [Output] partial void Out0(int n); [Output] partial void Out1(int n); }

        """;

    private static string Module(Automaton part, int i)
    {
        string Attribute(Row row) => string.Concat(
            $"[{(row.Input is null ? "Timeout" : "Transition")}(S.S{row.From}, S.S{row.To}",
            row.Odd ? ", If = \"Runs % 2 == 1\"" : "",
            row.Input is null && part.Timers[row.From] is var (delay, priority) ? $", After = \"{delay}\", Priority = {priority}" : "",
            $", Then = \"Send({string.Join(", ", row.Sends)})\")]");
        string Attributes(int? input) => string.Concat(part.Rows.Where(row => row.Input == input).Select(Attribute));
        return $$"""
            [Module] public partial class Kind{{i}}
            {
                enum S { S0, S1, S2 }
                [State, TimeAverage] S state;
                [Counter] int Runs;
                [Output] partial void Out0(int n);
                [Output] partial void Out1(int n);
                void Send(params int[] outputs) { foreach (int output in outputs) { if (output == 0) Out0(Runs); else Out1(Runs); } }
                [Input] {{Attributes(0)}} void In0(int n) => Runs++;
                [Input] {{Attributes(1)}} void In1(int n) => Runs++;
                {{Attributes(null)}} void Expire() => Runs++;
            }

            """;
    }
}
