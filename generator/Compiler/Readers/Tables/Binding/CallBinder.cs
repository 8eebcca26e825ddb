using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Binding;

/// <summary>Binds calls. These are all that a cell can reach: the built-ins, and the methods of the model's C# half.</summary>
internal sealed class CallBinder(ExpressionBinder values, Scope scope, DataFiles data, CSharpHalf? half)
{
    private static readonly Dictionary<(string, string), string> ListMethods = new()
    {
        [("PUT", "FIF")] = "PutLast",
        [("PUT", "LIF")] = "PutFirst",
        [("PUT", "INC")] = "PutIncreasing",
        [("PUT", "DEC")] = "PutDecreasing",
        [("GET", "FST")] = "GetFirst",
        [("GET", "LST")] = "GetLast",
    };

    private readonly InputBinder inputs = new(values, scope, data);

    public bool Exists(string name) => half?.ArityOf(name) is not null || (name.Length > 1 && Functions.Named(name) is not null);

    /// <summary>Null if there is no such function.</summary>
    public Expr? Bind(Mention call) => call.Name switch
    {
        _ when half?.MethodsNamed(call.Name).ToList() is { Count: > 0 } overloads => BindHalf(call, overloads),
        "Stop" => new StopCall(Counted(call, 0).At),
        "MOD" or "Mod" or "mod" => new Operation(call.At, "%", [.. Counted(call, 2).Parts.Select(values.Value)]),
        "TAV" or "AVE" => BindAverage(Counted(call, 1)),
        "PUT" or "GET" => BindList(Counted(call, 2)),
        "DISK" => Counted(call, 2).Parts[0] is FileName file
            ? new DiskRead(call.At, data.Disk(file), values.Value(call.Parts[1]))
            : throw call.Parts[0].At.Error("DISK needs the name of a file first, as in DISK{times.dat; 0}."),

        // The parser does not know it as a function, since many tables have an array of this name.
        "B" when call.Parts.Count >= 2 && scope.Variable("B") is null && scope.Respell("B") is null && !data.Has("B") => BindBuiltIn(call, Functions.Named("Binomial")!),
        _ => Functions.Named(call.Name) is { } function && !(function.YieldsToData && data.Has(call.Name)) ? BindBuiltIn(call, function) : null,
    };

    public CellException Unknown(Mention call) => call.NameAt.Error(
        Functions.InsteadOf(call.Name) is { } advice ? $"'{call.Name}' can mean more than one thing. Write {advice}."
        : $"There is no function or array '{call.Name}'.{Suggestions.For(call.Name, Functions.Names.Concat(half?.MethodNames ?? []).Concat(scope.Globals.Keys).Append("Stop"))}",
        Rules.UnknownName);

    private static Mention Counted(Mention call, int count) => call.Parts.Count == count ? call : throw Miscounted(call, new Arity(count, count), call.Parts.Count);

    private static CellException Miscounted(Mention call, Arity arity, int count) =>
        call.At.Error($"{call.Name} takes {arity} argument{(arity.Most == 1 ? "" : "s")}, but here it has {count}.");

    private HalfCall BindHalf(Mention call, List<HalfMethod> overloads)
    {
        HalfMethod method = overloads.Where(method => call.Parts.Count >= method.Required && call.Parts.Count <= method.Parameters.Count)
            .OrderBy(method => method.Obstacle is not null).ThenBy(method => method.Parameters.Count).ThenBy(method => method.Parameters.Count(type => type != "double")).FirstOrDefault()
            ?? throw Miscounted(call, half!.ArityOf(call.Name)!.Value, call.Parts.Count);
        return method.Obstacle is null ? new HalfCall(call.At, method, [.. call.Parts.Select(values.Value)]) : throw call.NameAt.Error($"{method.Obstacle}.");
    }

    private Average BindAverage(Mention call)
    {
        Reference subject = values.Place(call.Parts[0]);
        subject.Variable.HasHistory = subject.Variable is { Lifetime: Lifetime.State } or { Lifetime: Lifetime.Scratch, Rank: 0 } || (call.Name == "AVE" && subject.Variable.Lifetime == Lifetime.Scratch)
            ? true
            : throw subject.At.Error($"{call.Name} needs a variable that the Initialize row sets.");
        return new Average(call.At, call.Name == "TAV", subject);
    }

    private ListCall BindList(Mention call) =>
        scope.Locals.Find(local => local.Name is "ENT" or "RNK") is { } hiding ? throw hiding.At.Error($"{call.Name} works through the array {hiding.Name}, so this needs another name.")
        : call.Parts[0] is Mention order && ListMethods.TryGetValue((call.Name, order.Name), out string? method) ? new ListCall(call.At, method, values.Value(call.Parts[1]))
        : throw call.Parts[0].At.Error($"{call.Name} needs one of {string.Join(", ", ListMethods.Keys.Where(key => key.Item1 == call.Name).Select(key => key.Item2))} here.");

    private BuiltInCall BindBuiltIn(Mention call, Function function)
    {
        List<Expr> plain = [.. call.Parts.TakeWhile(part => part is not NamedArgument)];
        if (!function.Arity.Allows(plain.Count))
        {
            throw Miscounted(call, function.TakesStream && function.Arity.Most < int.MaxValue ? function.Arity with { Most = function.Arity.Least } : function.Arity, plain.Count);
        }

        var bounds = new List<NamedArgument>();
        string? stream = null;
        foreach (Expr part in call.Parts.Skip(plain.Count))
        {
            if (part is NamedArgument { Name: "stream" } && function.Kind == FunctionKind.Draw && stream is null)
            {
                stream = part.Parts[0] is FileName { Name.Length: > 0 } name ? name.Name : throw part.At.Error("A stream's name stands in quotes, as in stream: \"arrivals\".");
                continue;
            }

            bounds.Add(part is NamedArgument { Name: "atLeast" or "atMost" } bound && function.TakesBounds && !bounds.Exists(other => other.Name == bound.Name)
                ? new NamedArgument(bound.At, bound.Name, values.Value(bound.Parts[0]))
                : throw part.At.Error($"{call.Name} cannot take this. A distribution's last arguments may be atLeast:, atMost: and stream:, once each."));
        }

        if (function.TakesStream && (function.Arity.Most == int.MaxValue ? plain.Count % 2 == 1 : plain.Count == function.Arity.Most))
        {
            stream = stream is not null ? throw plain[^1].At.Error("This draw has a stream's number and a stream's name. Leave one out.")
                : plain[^1].Constant is { } number and >= 0 and < 1e9 && number == Math.Floor(number) ? Emit.Literals.Of((int)number)
                : throw plain[^1].At.Error($"A further argument of {call.Name} is the number of a random stream, so it must be a whole number, written out.");
            plain.RemoveAt(plain.Count - 1);
        }

        Expr[] arguments = [.. plain.Select((argument, i) => inputs.Bind(call, function.Method == "Discrete" && plain.Count == 1 ? ArgumentKind.Weights : function.KindOf(i), argument))];
        CheckConstants(call, function, arguments);

        // Calls that are written alike are one process, as the first arrival and the later ones must be.
        stream ??= function.Recipe is { IsLaw: false } ? string.Concat(call.At.Text.Where(c => char.IsLetterOrDigit(c) || "()[],;.+-*/_".Contains(c))) : null;
        var built = new BuiltInCall(call.At, function, [.. arguments, .. bounds], stream);
        values.Inputs.AddRange(function.Recipe is null ? [] : [built]);
        return built;
    }

    private static void CheckConstants(Mention call, Function function, Expr[] arguments)
    {
        int count = function.Pattern.IndexOf(":w}", StringComparison.Ordinal) is > 0 and int slot ? function.Pattern[slot - 1] - '0' : -1;
        if (count >= 0 && arguments[count].Constant is { } number && number != Math.Floor(number))
        {
            throw arguments[count].At.Error($"This is the number of {(function.Method == "Erlang" ? "phases" : "trials")} of {call.Name}, so it must be a whole number.");
        }

        if (function is { Method: "Exp", TakesStream: true } && arguments[0].Constant == 0)
        {
            throw arguments[0].At.Error($"The mean of {call.Name} must be greater than zero. For no delay, write 0.");
        }
    }
}
