namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes a method that is one switch over numbers from 0, in parts if it is long.</summary>
/// <param name="Selector">The name of its first parameter.</param>
/// <param name="Others">The type and the name of each further parameter.</param>
internal sealed record Switches(string Name, string Selector, params (string Type, string Name)[] Others)
{
    /// <summary>Whether it gives an int, which each case must return.</summary>
    public bool Returns { get; init; }

    public bool IsInlined { get; init; }

    public void Write(CodeWriter writer, IEnumerable<string[]> cases)
    {
        IGrouping<int, (int, string[])>[] groups = [.. cases.Select((statements, label) => (label, statements)).GroupBy(item => item.label / Emission.ItemsPerMethod, item => (item.label, item.statements))];
        if (groups.Length <= 1)
        {
            Method(writer, Name, Selector, groups.SelectMany(group => group));
            return;
        }

        string arguments = string.Join(", ", Others.Select(parameter => parameter.Name).Prepend(Selector));
        Method(writer, Name, $"{Selector} / {Literals.Of(Emission.ItemsPerMethod)}", groups.Select(group => (group.Key, new[] { $"{(Returns ? "return " : "")}{Name}{Literals.Of(group.Key)}({arguments});" })));
        Array.ForEach(groups, group => Method(writer, Name + Literals.Of(group.Key), Selector, group));
    }

    private void Method(CodeWriter writer, string name, string selector, IEnumerable<(int Label, string[] Statements)> cases)
    {
        string header = $"private {(Returns ? "int" : "void")} {name}({string.Join(", ", Others.Select(parameter => $"{parameter.Type} {parameter.Name}").Prepend("int " + Selector))})";
        using (writer.Member(IsInlined ? [Names.Inline, header] : [header]))
        {
            using (writer.Block($"switch ({selector})"))
            {
                foreach ((int label, string[] statements) in cases)
                {
                    writer.Line($"case {Literals.Of(label)}:");
                    writer.Lines(statements.Concat(Returns ? [] : ["break;"]).Select(statement => "    " + statement));
                }
            }

            writer.Lines(Returns ? ["return 0;"] : []);
        }
    }
}
