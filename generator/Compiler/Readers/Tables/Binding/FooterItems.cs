using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A footer is a set of facts rather than a program. This makes it statements that can run in order.</summary>
internal sealed class FooterItems(ParsedModel model, DataFiles data)
{
    private const int LongestChain = 100;

    private readonly ILookup<string, Statement> setters = model.Start.Body
        .SelectMany(item => Statement.Flatten([item]).OfType<Assignment>().SelectMany(set => set.Targets), (item, target) => (item, ((Mention)target).Name)).ToLookup(pair => pair.Name, pair => pair.item);

    private readonly HashSet<string> declared = [.. model.Declarations.Where(row => row.Setup is not null).Select(row => row.Name.Text)];

    public List<Statement> Statements() => InOrder([.. model.Start.Body.OfType<Announcement>().SelectMany(Announce), .. model.Start.Body.Where(item => item is not Announcement).Select(item => WithSubscripts(item, []))]);

    private static IEnumerable<string> NamesRead(Statement item)
    {
        List<Statement> all = [.. Statement.Flatten([item])];
        return all.SelectMany(inner => inner is Assignment set ? set.Targets.SelectMany(target => target.Parts).Append(set.Value) : inner.Expressions)
            .SelectMany(root => root.SelfAndDescendants()).OfType<Mention>().Select(name => name.Name).Except(all.OfType<Loop>().Select(loop => ((Mention)loop.Counter).Name));
    }

    // An item waits for those that give the names in it their first values, as a marking may for the variables after it.
    private static List<Statement> InOrder(List<Statement> items)
    {
        List<string[]> targets = items.ConvertAll(item => Statement.Flatten([item]).OfType<Assignment>().SelectMany(set => set.Targets).Select(target => ((Mention)target).Name).ToArray());
        ILookup<string, int> setBy = targets.SelectMany((names, i) => names.Select(name => (name, i))).ToLookup(pair => pair.name, pair => pair.i);
        (List<Statement> ordered, HashSet<int> placed, HashSet<string> known) = ([], [], []);
        void Place(int i, int depth)
        {
            if (depth < LongestChain && placed.Add(i))
            {
                NamesRead(items[i]).Where(known.Add).ToList().SelectMany(name => setBy[name]).ToList().ForEach(setter => Place(setter, depth + 1));
                known.UnionWith(targets[i]);
                ordered.Add(items[i]);
            }
        }

        Enumerable.Range(0, items.Count).ToList().ForEach(i => Place(i, 0));
        return ordered;
    }

    // A bare name starts at 0, and N[12] has twelve such elements, unless something else gives the values.
    private IEnumerable<Statement> Announce(Announcement item)
    {
        (Mention name, Stretch at) = (item.Name, item.At);
        if (declared.Contains(name.Name) || (name.Parts.Count == 0 && setters.Contains(name.Name)))
        {
            return [];
        }

        Expr[] indices = [.. name.Parts.Select((_, i) => Mention.Counter(i, at))];
        return data.Has(name.Name) ? [new Reading(at, [name])] : [Enumerable.Range(0, indices.Length).Reverse().Aggregate(
            (Statement)new Assignment(at, [new Mention(at, name.Name, name.NameAt, name.Brackets, indices)], "=", new Number(at, 0)),
            (body, i) => new Loop(at, indices[i], new Number(at, 0), new Operation(at, "-", name.Parts[i], new Number(at, 1)), [body]))];
    }

    // In "M(s) = m_s for all s", m_s is m(s).
    private Statement WithSubscripts(Statement item, List<string> counters) => item switch
    {
        Loop loop => loop with { Body = [.. loop.Body.Select(inner => WithSubscripts(inner, [.. counters, ((Mention)loop.Counter).Name]))] },
        Assignment { Value: Mention { Brackets: Brackets.None } value } set when value.Name.Split('_') is [{ Length: > 0 } array, var subscript] && counters.Contains(subscript)
            && !setters.Contains(value.Name) && !declared.Contains(value.Name) && !data.Has(value.Name, 0) =>
            set with { Value = new Mention(value.At, data.Has(value.Name) ? value.Name : array, value.At, Brackets.Square, [Mention.Of(subscript, value.At)]) },
        _ => item,
    };
}
