using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Takes from the initial row what is not a statement to run: the default run, the data, the named distributions and the settings.</summary>
internal sealed class InitialRow(Scope scope, DataFiles data, TableProblems problems)
{
    // More would bury the model's real inputs in every report.
    private const int MostElementSettings = 200;

    private static readonly string[] RunTimes = ["Until", "Warmup"];

    public Dictionary<string, Number> Run { get; } = [];

    /// <summary>The elements that <c>--set</c> can change, each as a variable of its own.</summary>
    public List<TableVariable> ElementSettings { get; } = [];

    public void OpenFiles(ParsedModel model) => Statement.Flatten(model.Start.Body).OfType<Reading>().SelectMany(reading => reading.Sources).OfType<FileName>().ToList()
        .ForEach(file => problems.Try(() => data.Open(file.Name, file.At)));

    /// <summary>Gives the statements that remain, after those of the table of variables.</summary>
    public List<Statement> Sift(ParsedModel model, HashSet<string> inUse)
    {
        List<Statement> body = WithDeclarations(model);
        List<Expr> sources = [.. Statement.Flatten(body).OfType<Reading>().SelectMany(reading => reading.Sources)];
        var remaining = new List<Statement>();
        body.ForEach(statement => problems.Try(() => remaining.AddRange(Respelt(statement, inUse) is var meant && IsTaken(meant) ? [] : [meant])));
        Arrays = sources.FindAll(source => source is not FileName);
        return remaining;
    }

    /// <summary>Lets a table of single values set the run, and warns of those that the initial row overrules.</summary>
    public void MeetSingleValues(ParsedModel model)
    {
        foreach (string name in RunTimes.Where(name => !Run.ContainsKey(name) && data.Has(name, 0)))
        {
            problems.Try(() => Run[name] = data.Single(name));
        }

        foreach (Assignment set in model.Start.Body.OfType<Assignment>().Where(set => set is { Symbol: "=", Value.Constant: not null }))
        {
            foreach (Mention target in set.Targets.Cast<Mention>().Where(target => target.Parts.Count == 0))
            {
                if (data.SingleOrNull(target.Name) is { } single && single.Value != set.Value.Constant)
                {
                    problems.Add(Rules.TwoFirstValues, target.At, $"The Initialize row sets '{target.Name}', so the data's value for it, beside cell {single.At.Place.Cell}, is not used.");
                }
            }
        }
    }

    /// <summary>The arrays that a Read names.</summary>
    public List<Expr> Arrays { get; private set; } = [];

    /// <summary>Makes a setting of each variable whose first value is a plain number, and gives the statements that remain.</summary>
    public List<Statement> HoistSettings(List<Statement> body)
    {
        ILookup<string, Assignment> plainSets = body.OfType<Assignment>().Where(set => set.Symbol == "=").SelectMany(set => set.Targets, (set, target) => (set, target))
            .ToLookup(pair => LabelOf((Reference)pair.target) ?? "", pair => pair.set);
        var written = new HashSet<TableVariable>();
        var remaining = new List<Statement>();
        foreach (Statement statement in body)
        {
            if (statement is Assignment { Symbol: "=", Value: Number or Operation { Symbol: "-", Parts: [Number] } } set)
            {
                foreach (Reference target in set.Targets.Cast<Reference>())
                {
                    bool isOnly = LabelOf(target) is { } label && plainSets[label].Count() == 1;
                    remaining.AddRange(isOnly && target.Variable is { Rank: 0, Setting: null } && !written.Contains(target.Variable) ? Hoist(target.Variable, set.Value)
                        : [set with { Targets = [target], Value = isOnly && target.Variable is { Rank: > 0, Lifetime: Lifetime.State } ? SettingFor(target, set.Value) : set.Value }]);
                }
            }
            else
            {
                remaining.Add(statement);
            }

            written.UnionWith(Statement.Flatten([statement]).SelectMany(inner => inner.Expressions).OfType<Reference>().Select(reference => reference.Variable));
        }

        return remaining;
    }

    private static string? LabelOf(Reference target) => target.Parts.Count == 0 ? target.Variable.Name
        : target.Parts.All(index => index.Constant is not null) ? $"{target.Variable.Name}[{string.Join(",", target.Parts.Select(index => Emit.Literals.Shortest(index.Constant!.Value)))}]"
        : null;

    private static Statement[] Hoist(TableVariable variable, Expr value)
    {
        variable.Setting = value.Constant;
        variable.Writes.RemoveAt(0);
        return [];
    }

    private Expr SettingFor(Reference element, Expr value)
    {
        if (ElementSettings.Count == MostElementSettings)
        {
            return value;
        }

        ElementSettings.Add(new TableVariable(LabelOf(element)!, element.At, Lifetime.State, 0) { Setting = value.Constant });
        var setting = new Reference(value.At, ElementSettings[^1], []);
        element.Variable.Sources.Add(setting);
        return setting;
    }

    // The table of variables wins over the initial row.
    private List<Statement> WithDeclarations(ParsedModel model)
    {
        Dictionary<string, Assignment> declared = model.Declarations.Where(row => row.Setup is Assignment { Targets: [Mention { Brackets: Brackets.None }] })
            .GroupBy(row => row.Name.Text).ToDictionary(rows => rows.Key, rows => (Assignment)rows.First().Setup!);
        HashSet<string> arrays = [.. Statement.Flatten(model.Start.Body).OfType<Assignment>().SelectMany(set => set.Targets).Cast<Mention>().Where(target => target.Parts.Count > 0).Select(target => target.Name)];
        List<Statement> body = [.. model.Declarations.Select(row => row.Setup).OfType<Statement>()
            .Where(setup => setup is not Assignment { Targets: [Mention { Brackets: Brackets.None } whole] } set || !arrays.Contains(whole.Name) || !(set.Value.Constant == 0 || scope.IsEmptyQueue(set.Value)))];
        foreach (Statement statement in model.Start.Body)
        {
            if (statement is not Assignment { Symbol: "=", Value.Constant: { } value } set)
            {
                body.Add(statement);
                continue;
            }

            ILookup<bool, Mention> isDeclared = set.Targets.Cast<Mention>().ToLookup(target => target.Parts.Count == 0 && declared.ContainsKey(target.Name));
            body.AddRange(isDeclared[false].Any() ? [set with { Targets = [.. isDeclared[false]] }] : []);
            foreach (Mention target in isDeclared[true].Where(target => declared[target.Name].Value.Constant != value))
            {
                problems.Add(Rules.TwoFirstValues, target.At, $"The table of variables starts '{target.Name}' at {declared[target.Name].Value.At.Text}, so this value is not used.");
            }
        }

        return body;
    }

    private Statement Respelt(Statement statement, HashSet<string> inUse)
    {
        if (statement is not Assignment { Symbol: "=", Targets: [Mention { Brackets: Brackets.None } written], Value.Constant: not null } set
            || Scope.RunSettingLike(written.Name) is not { } name || !RunTimes.Contains(name) || name == written.Name || inUse.Contains(written.Name))
        {
            return statement;
        }

        problems.Add(Rules.WrongCase, written.At, $"Nothing reads '{written.Name}', so this is read as '{name}'.");
        return set with { Targets = [Mention.Of(name, written.At)] };
    }

    private bool IsTaken(Statement statement)
    {
        switch (statement)
        {
            case Assignment { Symbol: "~", Targets: [Mention { Brackets: Brackets.None } name] } set when !Scope.IsReserved(name.Name):
                scope.Formulas[name.Name] = !scope.Formulas.ContainsKey(name.Name) ? new Formula(set.Value, IsDelay: false) : throw name.At.Error($"'{name.Name}' is defined twice.");
                return true;
            case Assignment { Symbol: "=", Targets: [Mention { Name: "Scan" }] }:
                return true;
            case Assignment { Symbol: "=", Targets: [Mention { Name: "Until" or "Warmup", Brackets: Brackets.None } name] } set when !Run.ContainsKey(name.Name):
                Run[name.Name] = new Number(set.Value.At, (set.Value is Mention { Name: "∞" or "Infinity" } ? double.PositiveInfinity : set.Value.Constant)
                    ?? throw set.Value.At.Error($"{name.Name} must be a number, or arithmetic on numbers such as 8 * 60."));
                return true;
            default:
                return false;
        }
    }
}
