namespace Compiled.Simulation.Tool.Converting.Notations.Events;

/// <summary>
/// Numbers the instances of an activity and keeps those in progress in a queue. A cancelling arc removes the one
/// that began first, whereas a cancelling edge would remove the one that is due first.
/// </summary>
/// <param name="arity">How many values an instance keeps.</param>
internal sealed class Instances(EventGrid grid, string activity, int arity)
{
    private readonly string count = grid.NewVariable(activity + "_begun");
    private readonly string counter = grid.NewVariable(activity + "_step");
    private readonly string length = grid.NewVariable(activity + "_length");
    private readonly string[] record = [.. Enumerable.Range(0, arity + 1).Select(_ => grid.NewVariable(activity + "_field"))];

    public string Queue { get; } = grid.NewVariable(activity + "_running");

    /// <summary>The last parameter of the end event.</summary>
    public string Parameter { get; } = grid.NewVariable(activity + "_number");

    /// <summary>The number of the instance that has just begun.</summary>
    public string Newest => count;

    public string Begin(IEnumerable<string> arguments) => $"{count} = {count} + 1; ({string.Join(", ", arguments.Append(count))}) -> {Queue}";

    public string End() => Remove($"{record[^1]} == {Parameter}", []);

    /// <summary>Takes out the oldest instance with these arguments, or with any if there are none. Its end event has the arguments that are given back.</summary>
    public (string Statements, string[] Found) Cancel(IReadOnlyList<string> arguments)
    {
        string[] found = [.. record.Select(_ => grid.NewVariable(activity + "_oldest"))];
        string test = string.Join(" & ", arguments.Select((argument, i) => $"{record[i]} == ({argument})").Prepend($"{found[^1]} == 0"));
        return ($"{string.Join(" = ", found)} = 0; {Remove(test, found.Zip(record, (to, from) => $"{to} = {from}"))}", found);
    }

    // Once round the queue, which keeps the order of the others.
    private string Remove(string test, IEnumerable<string> then)
    {
        string fields = $"({string.Join(", ", record)})";
        string choice = string.Join("; ", then) is { Length: > 0 } noted ? $"If ({test}) {{ {noted} }} Else" : $"If (!({test}))";
        return $"{length} = {Queue}; For {counter} = 1~{length} {{ {Queue} -> {fields}; {choice} {{ {fields} -> {Queue} }} }}";
    }
}
