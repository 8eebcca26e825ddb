using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Classes;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>A table model in which every name has its meaning.</summary>
/// <param name="Run">Until and Warmup, if the table sets them.</param>
internal sealed record BoundModel(IReadOnlyList<TableRoutine> Routines, IReadOnlyList<TableVariable> Variables, IReadOnlyDictionary<string, Number> Run)
{
    public IReadOnlyList<(Stretch At, Expr Test)> Invariants { get; init; } = [];

    public IReadOnlyList<BoundActivity> Activities { get; init; } = [];

    public TableScan Scan { get; init; }

    /// <summary>The routines, and the beginning and the end of each activity.</summary>
    public IEnumerable<TableRoutine> AllRoutines => Routines.Concat(Activities.SelectMany(activity => new[] { activity.Begin, activity.End }));
}

/// <param name="Row">With its condition, time, weight, ranges and carried values bound. Its action and arcs are bound in the routines.</param>
internal sealed record BoundActivity(TableActivity Row, TableRoutine Begin, TableRoutine End)
{
    /// <summary>Whether it is a family, whose parameters all have ranges.</summary>
    public bool HasOver { get; init; }
}

/// <summary>Takes a parsed model through the steps of binding. Each runs only if the last found no error.</summary>
internal sealed class ModelBinder
{
    private readonly DataFiles data;
    private readonly TableProblems problems;
    private readonly Scope scope;
    private readonly ExpressionBinder values;

    public ModelBinder(DataFiles data, CSharpHalf? half, TableProblems problems)
    {
        (this.data, this.problems) = (data, problems);
        scope = new Scope(data, problems);
        values = new ExpressionBinder(scope, data, half);
    }

    public BoundModel? Bind(ParsedModel model)
    {
        var initial = new InitialRow(scope, data, problems);
        initial.OpenFiles(model);
        var restated = new ActivityRoutines(model.Activities);
        model = model with { Routines = [model.Activities.Footers.Count == 0 ? model.Start : model.Start with { Body = new FooterItems(model, data).Statements() }, .. model.Routines.Skip(1)] };
        var open = new OpenRanges(model, data, problems);
        model = model with { Routines = model.Routines.ConvertAll(routine => open.Close(restated.WithSignals(routine))) };
        var rows = model.Activities.All.Select(row => (Row: row, Begin: ActivityRoutines.Begin(row), End: open.Close(restated.End(row)))).ToList();
        List<TableRoutine> ofActivities = [.. rows.SelectMany(activity => new[] { activity.Begin, activity.End })];
        HashSet<string> inUse = NamesInUse.Of(model, model.Routines.Concat(ofActivities));
        List<TableRoutine> routines = [model.Start with { Body = initial.Sift(model, inUse) }, .. model.Routines.Skip(1)];
        if (!problems.HasErrors)
        {
            Declare(model, [.. routines.Where(routine => routine.Role != RoutineRole.Finish), .. ofActivities, .. routines.Where(routine => routine.Role == RoutineRole.Finish)], initial, inUse);
        }

        if (problems.HasErrors)
        {
            return null;
        }

        var binder = new RoutineBinder(model, scope, values, problems);
        routines = routines.ConvertAll(binder.Bind);
        List<BoundActivity> activities = rows.ConvertAll(activity => binder.Bind(activity.Row, activity.Begin, activity.End));
        List<(Stretch, Expr)> invariants = [];
        model.Invariants.ToList().ForEach(invariant => problems.Try(() => invariants.Add((invariant.At, values.Value(invariant.Test)))));
        values.Inputs.ForEach(call => problems.Try(() => InputBinder.CheckFixed(call)));
        if (problems.HasErrors)
        {
            return null;
        }

        routines[0] = routines[0] with { Body = initial.HoistSettings([.. routines[0].Body]) };
        IndexTypes.Infer(values.Indices);
        var families = new Families(model.Activities, new ArrayExtents(routines[0].Body));
        List<Statement> start = [.. routines[0].Body];
        for (int i = 0; i < activities.Count; i++)
        {
            problems.Try(() =>
            {
                activities[i] = families.Complete(activities[i]);
                start.AddRange(model.Activities.EnablesAll ? [Families.ListAll(activities[i])] : []);
            });
        }

        routines[0] = routines[0] with { Body = start };
        WarnOfDrawnOnce(routines.Skip(1).SelectMany(routine => routine.Edges).Select(edge => edge.Delay).Concat(activities.Select(activity => activity.Row.Time)));
        return new BoundModel(routines, [.. scope.Globals.Values, .. initial.ElementSettings], initial.Run) { Invariants = invariants, Activities = activities, Scan = model.Activities.Scan };
    }

    private void Declare(ParsedModel model, List<TableRoutine> routines, InitialRow initial, HashSet<string> inUse)
    {
        HashSet<string> assigned = [.. routines.SelectMany(routine => Statement.Flatten(routine.Body)).OfType<Assignment>().SelectMany(set => set.Targets).Select(target => ((Mention)target).Name)];
        data.ConstantOf = name => assigned.Contains(name) ? null : scope.ConstantOf(name);
        initial.MeetSingleValues(model);
        initial.Arrays.ForEach(array => problems.Try(() => Read(array)));
        model.NamedDelays.ForEach(named => problems.Try(() => NameDelay(named.Name, named.Delay, assigned)));
        data.Names.Concat(scope.Formulas.Keys).ToList().ForEach(scope.NoteSpelling);
        new Declarer(scope, data, [.. inUse, .. model.Declarations.Select(row => row.Name.Text)], problems).Declare(routines, model);
        model.Declarations.ForEach(row => problems.Try(() => Apply(row)));
        foreach (IGrouping<string, TableVariable> twins in scope.Globals.Values.GroupBy(variable => variable.Label).Where(same => same.Count() > 1))
        {
            problems.Add(Rules.InvalidTable, twins.Last(variable => variable.Declaration is not null).Declaration!.Name.At, $"Two variables would be reported as '{twins.Key}'.");
        }
    }

    private void Read(Expr source)
    {
        Mention array = source is Mention { Name: var name } mention && !name.Contains(".") ? mention : throw source.At.Error("Read takes arrays, or the name of a file in quotes.");
        if (!data.Has(array.Name) && data.CanOpen(NamedFiles.FileFor(array)))
        {
            data.Open(NamedFiles.FileFor(array), array.At);
        }

        _ = (data.Has(array.Name) ? scope.Find(array.Name, array.Parts.Count) ?? scope.Declare(data.Variable(array.Name, 0)) : null)
            ?? throw array.NameAt.Error($"No data table has '{array.Name}', and there is no file {NamedFiles.FileFor(array)} with it.{Suggestions.For(array.Name, data.Names)}", Rules.UnknownName);
    }

    private void NameDelay(Token name, Expr delay, HashSet<string> assigned) =>
        scope.Formulas[name.Text] = assigned.Contains(name.Text) || Scope.IsReserved(name.Text)
            ? throw name.At.Error($"'{name.Text}' is a variable, so it cannot also name a delay. Assign it in the state change, and write only '{name.Text}' here.")
            : !scope.Formulas.TryGetValue(name.Text, out Formula? earlier) ? new Formula(delay, IsDelay: true)
            : earlier.Value.At.Text.Replace(" ", "") == delay.At.Text.Replace(" ", "") ? earlier
            : earlier with { Rival = delay };

    private void Apply(Declaration row)
    {
        string name = row.Name.Text;
        TableVariable variable = scope.Variable(name) ?? (data.Has(name) ? scope.Declare(data.Variable(name, 1)) : null)
            ?? scope.Variable(Scope.RunSettingLike(name) is not null ? "" : scope.Correct(Mention.Of(name, row.Name.At)).Name) ?? new(name, row.Name.At, Lifetime.Scratch, 0);
        variable.Declaration = row with { Role = row.Role ?? variable.Declaration?.Role, Label = row.Label ?? variable.Declaration?.Label };
        string? fault = (row.Role, variable) switch
        {
            (Role.Counter or Role.Result or Role.Tally, { IsQueue: true }) => "A queue's role can only be time average or none.",
            (Role.TimeAverage or Role.Counter, { Lifetime: Lifetime.Scratch, Rank: > 0 }) => $"For this role the Initialize row must set the elements of '{name}'.",
            (Role.Tally, { Rank: > 1 }) => "A tally has one index at most.",
            _ => null,
        };
        _ = fault is null ? 0 : throw row.RoleAt.Error(fault, Rules.InvalidTable);
    }

    private void WarnOfDrawnOnce(IEnumerable<Expr?> delays)
    {
        foreach (Reference delay in delays.OfType<Reference>())
        {
            if (delay.Variable is { Rank: 0, Lifetime: Lifetime.State, Writes: [(RoutineRole.Start, _)], Sources: [var draw] } variable
                && draw.SelfAndDescendants().Any(part => part is BuiltInCall { Function.Kind: FunctionKind.Draw }))
            {
                problems.Add(Rules.DrawnOnce, delay.At,
                    $"'{variable.Name}' is drawn once, in the Initialize row, so this delay is the same every time. For a new draw at each use, write '{variable.Name} ~ {draw.At.Text}' there.");
            }
        }
    }
}
