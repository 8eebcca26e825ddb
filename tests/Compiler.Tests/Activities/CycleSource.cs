using System.Text;

namespace Compiled.Simulation.Tests.Activities;

/// <summary>Writes a description as a class, spelling the same tests and changes in several ways.</summary>
internal sealed class CycleSource(CycleDescription model)
{
    private readonly StringBuilder helpers = new();

    public string Write(string name)
    {
        string Array(string array) => $"[Result] readonly int[] {array} = [{string.Join(", ", model.Marking.Where(pair => pair.Key.StartsWith(array, StringComparison.Ordinal)).Select(pair => pair.Value))}];";
        string[] members =
        [
            .. model.Marking.Where(pair => pair.Key[0] == 'P').Select(pair => $"[TimeAverage] int {pair.Key} = {pair.Value};"),
            Array("A"),
            Array("B"),
            "[Result] int Steps = 0;",
            $"[Start{(model.Period is null ? "" : ", Schedule(nameof(Tick))")}] void Begin() {{ {Code(model.Start)} }}",
            model.Period is null ? "" : $"[Event, Schedule(nameof(Tick), After = \"{model.Period}\")] void Tick() {{ Steps++; {Code(model.Tick)} }}",
            .. model.Steps.Select(Activity),
        ];
        string stop = model.StopAfter is { } steps ? $", StopWhen = \"Steps >= {steps}\"" : "";
        return $"[Model(Scan = Scan.{model.Scan}, Until = {CycleDescription.Until}, Warmup = {model.Warmup}{stop})]\npublic partial class {name}\n{{\n{string.Join('\n', members)}\n{helpers}}}\n";
    }

    private static string Parameters(int rank, string type = "int ") => string.Join(", ", Enumerable.Range(0, rank).Select(i => $"{type}k{i}"));

    private static string Code(Place place) => place.Offset is null ? place.Name : place.Parameter is null ? $"{place.Name}[{place.Offset}]" : $"{place.Name}[k{place.Parameter}{place.Offset:' + '0;' - '0;''}]";

    private static string Code(Move move) => move.Style switch
    {
        0 or 1 when Math.Abs(move.Amount) == 1 => Code(move.Place) + (move.Amount > 0 ? "++;" : "--;"),
        2 => $"{Code(move.Place)} = {Code(move.Place)} + {move.Amount};",
        3 => $"{Code(move.Place)} -= {-move.Amount};",
        _ => $"{Code(move.Place)} += {move.Amount};",
    };

    private static string Code(Effect effect) => string.Join(' ', effect.Moves.Select(Code)
        .Concat(effect.Cancels.Select(cancel => $"Cancel{cancel.Activity}({string.Join(", ", cancel.Arguments ?? [])});"))
        .Concat(effect.Lists.Select(list => $"List{list.Activity}({string.Join(", ", list.Arguments)});")));

    private string Activity(Step step) => string.Concat(
        $"[Activity(If = \"{string.Join(" && ", step.Guards.Select(guard => Code(guard, step.Rank)))}\", Duration = \"{(object)step.Duration ?? "Exp(2)"}\", Priority = {step.Priority}",
        step.Rank == 0 ? "" : $", Over = \"{string.Join(", ", Enumerable.Repeat($"1..{CycleDescription.Members + 1}", step.Rank))}\"",
        step.Weight is null ? "" : $", Weight = \"{step.Weight}\"",
        step.End is null ? "" : $", End = nameof({step.Name}Done)",
        $")]\nvoid {step.Name}({Parameters(step.Rank)}) {{ Steps++; {Code(step.Begin)} }}\n",
        step.End is null ? "" : $"void {step.Name}Done({Parameters(step.Rank)}) {{ Steps++; {Code(step.End)} }}");

    private string Code(Guard guard, int rank)
    {
        string value = guard.Place is null ? "Now" : Code(guard.Place);
        string plain = $"{value} {guard.Relation} {guard.Bound}";
        string helper = $"Test{helpers.Length}";
        helpers.Append(guard.Style switch
        {
            3 => $"bool {helper}({Parameters(rank)}) => {plain};\n",
            4 => $"bool {helper}({Parameters(rank)}) {{ if ({plain}) {{ return false; }} return true; }}\n",
            _ => "",
        });
        return guard.Style switch
        {
            1 => $"!({value} {guard.Relation switch { ">=" => "<", "<" => ">=", _ => "!=" }} {guard.Bound})",
            2 => $"0 {guard.Relation} {guard.Bound} - {value}",
            3 or 4 => $"{(guard.Style == 4 ? "!" : "")}{helper}({Parameters(rank, "")})",
            _ => plain,
        };
    }
}
