using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Spells a model's statements in C#, and collects the members that those spellings need.</summary>
internal sealed class CSharpStatements(ModelDescription model, CSharpExpressions expressions)
{
    public SortedSet<string> Members { get; } = new(StringComparer.Ordinal);

    public SortedSet<string> ConstructorLines { get; } = new(StringComparer.Ordinal);

    public string Print(Statement statement) => statement switch
    {
        Assign assign => Assignment(assign),
        Increase { Amount: 1 } increase => $"{Place(increase.Target)}++;",
        Increase { Amount: -1 } increase => $"--{Place(increase.Target)};",
        Increase increase => FormattableString.Invariant($"{Place(increase.Target)} += {increase.Amount};"),
        ReplaceArray replace => Replacement(replace),
        Enqueue enqueue => $"{enqueue.Queue}.Enqueue(Now);",
        Dequeue dequeue => $"{dequeue.Tally}.Add(Now - {dequeue.Queue}.Dequeue());",
        Observe observe => $"{observe.Tally}.Add({expressions.Print(observe.Value)});",
        When guarded => $"if ({expressions.Print(guarded.Condition)}) {{ {Print(guarded.Then)} }}",
        Repeat repeat => $"for (int i = 0; i < {repeat.Times}; i++) {{ {Print(repeat.Body)} }}",
        ScheduleCall { Priority: 0 } call => $"Schedule{call.Target}({expressions.List([call.Delay, .. call.Arguments])});",
        ScheduleCall call => $"Schedule{call.Target}({expressions.List([call.Delay, .. call.Arguments])}, priority: {CSharpExpressions.Number(call.Priority)});",
        CancelCall call => $"if (Cancel{call.Target}({expressions.List(call.Arguments ?? [])})) {{ {Print(call.IfFound)} }}",
        StopCall => "Stop();",
        _ => throw new ArgumentException($"Unknown statement {statement}."),
    };

    private string Place(Expression target) => target is Read read ? read.Variable : expressions.Print(target);

    private string Assignment(Assign assign)
    {
        VariableKind kind = expressions.KindOf(assign.Target);
        string type = CSharpExpressions.TypeOf(kind);
        string place = Place(assign.Target);
        string value = expressions.Converted(assign.Value, kind);
        var element = assign.Target as Element;
        string name = element?.Array ?? place;
        string index = element is null ? "0" : expressions.Index(element);
        string setter = element is null ? $"{name} = value" : $"{name}[index] = value";
        switch (assign.Style)
        {
            case WriteStyle.Helper:
                Members.Add($"void Set{name}(int index, {type} value) => {setter};");
                return $"Set{name}({index}, {value});";
            case WriteStyle.RefArgument:
                Members.Add("static void Put<T>(ref T place, T value) => place = value;");
                return $"Put(ref {place}, {value});";
            case WriteStyle.RefLocal:
                return $"{{ ref {type} place = ref {place}; place = {value}; }}";
            case WriteStyle.LocalLambda:
                return $"{{ Action<{type}> set = value => {place} = value; set({value}); }}";
            case WriteStyle.StoredLambda:
                Members.Add($"readonly Action<int, {type}> set{name};");
                ConstructorLines.Add($"set{name} = (index, value) => {setter};");
                return $"set{name}({index}, {value});";
            case WriteStyle.LocalAlias:
                return element is null ? $"{{ var alias = this; alias.{name} = {value}; }}" : $"{{ int[] alias = {name}; alias[{index}] = {value}; }}";
            case WriteStyle.StoredAlias when element is null:
                Members.Add($"readonly {model.Name} self;");
                ConstructorLines.Add("self = this;");
                return $"self.{name} = {value};";
            case WriteStyle.StoredAlias:
                Members.Add(AliasField(name));
                ConstructorLines.Add($"aliasOf{name} = {name};");
                return $"aliasOf{name}[{index}] = {value};";
            default:
                return $"{place} = {value};";
        }
    }

    private string Replacement(ReplaceArray replace)
    {
        string name = replace.Array;
        string replacement = replace.KeepElements ? $"Array.Resize(ref {name}, {replace.Length});" : $"{name} = new int[{replace.Length}];";
        return Members.Contains(AliasField(name)) ? $"{replacement} aliasOf{name} = {name};" : replacement;
    }

    private static string AliasField(string array) => $"int[] aliasOf{array};";
}
