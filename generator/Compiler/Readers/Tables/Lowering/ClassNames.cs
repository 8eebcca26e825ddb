using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>What each part of a table is called in its class.</summary>
/// <param name="qualified">Whether to write types in full, so that none of the project's can hide them. A person would not.</param>
internal sealed class ClassNames(Identifiers identifiers, bool qualified)
{
    private readonly Dictionary<TableVariable, string> counters = [];

    public Identifiers Identifiers { get; } = identifiers;

    /// <summary>The fields that the statements have turned out to need, by name.</summary>
    public Dictionary<string, string> Support { get; } = [];

    public string Cells => Service("Cells");

    public string Math => qualified ? "global::System.Math" : "Math";

    /// <summary>The names of a class, which must leave those of the C# half alone.</summary>
    public static ClassNames For(string className, CSharpHalf? half, bool forPeople) =>
        new(new Identifiers([className, .. half?.Type.MemberNames ?? [], .. half?.Type.GetTypeMembers().Select(type => type.Name) ?? []]), !forPeople);

    public string Api(string type) => qualified ? "global::Compiled.Simulation." + type : type;

    public string Service(string type) => qualified ? "global::Compiled.Simulation.CompilerServices." + type : type;

    public string BuiltIn(string name) => Identifiers.IsTaken(name) ? $"{Api("Sim")}.{name}" : name;

    public string Of(TableRoutine routine) => Event(routine.Name.Name);

    public string Event(string name) => Identifiers.For("event", name, name);

    public string Output(string message) => Identifiers.For("output", message, "Send_" + message);

    public string MessageValue(int position) => Identifiers.For("value", position, "value" + Emit.Literals.Of(position + 1));

    public string End(BoundActivity activity) => Identifiers.For("end", activity.Row.Name.Name, activity.End.Name.Name);

    /// <summary>Names an event or an activity that statements schedule, list or cancel.</summary>
    public string Signalled(string name) => Identifiers.For("event", name, name, Enum.GetNames(typeof(SignalKind)));

    /// <summary>A parameter that its event assigns lives in a field, where the edges see the new value.</summary>
    public string Of(TableVariable variable) => variable switch
    {
        { Lifetime: Lifetime.LoopCounter or Lifetime.ArcValue } => counters[variable],
        { Lifetime: Lifetime.EventParameter, Writes.Count: > 0 } => Identifiers.For("changed", variable, variable.Name + "_changed"),
        _ => Plain(variable.Name),
    };

    public string Plain(string name) => Identifiers.For("variable", name, name);

    public string DeclareCounter(TableVariable counter, bool hidesAnother) => counters[counter] = hidesAnother ? Identifiers.Fresh(counter.Name) : Plain(counter.Name);

    /// <summary>A read-only field that is declared when it is first used.</summary>
    public string Field(string purpose, object key, string wanted, string type, Func<string> initializer)
    {
        string name = Identifiers.For(purpose, key, wanted);
        Support[name] = Support.TryGetValue(name, out string? declared) ? declared : $"readonly {type} {name} = {initializer()};";
        return name;
    }

    /// <summary>A field that is null until its first use in a run.</summary>
    public string LateField(string key, string wanted, string type)
    {
        string name = Identifiers.For("late", key, wanted);
        Support[name] = $"{type} {name} = null!;";
        return name;
    }

    public string History(TableVariable variable) => Field("history", variable, variable.Name + "_history", Service("History"), () => "new()");

    public string Tally(TableVariable variable) => Identifiers.For("tally", variable, variable.Name + "_tally");
}
