using Compiled.Simulation.Compiler.Emit;
using Compiled.Simulation.Compiler.Readers.Tables.Binding;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Compiled.Simulation.Compiler.Readers.Tables.Layout;

namespace Compiled.Simulation.Compiler.Readers.Tables.Lowering;

/// <summary>Writes the properties of an activity's attribute, each with the cell that it comes from.</summary>
internal static class ActivityAttribute
{
    public static IEnumerable<(string Name, string? Value, Stretch At)> PartsOf(BoundActivity activity, ClassNames names)
    {
        var values = new ExpressionWriter(names);
        (TableActivity row, ActivityCells cells) = (activity.Row, activity.Row.Cells);
        string Bound(Expr value) => values.Whole(value.Constant is { } number ? new Number(value.At, number) : value) is var code && code.All(char.IsLetterOrDigit) ? code : $"({code})";
        string Range((Expr First, Expr Last) range) => $"{Bound(range.First)}..{Bound(new Operation(range.Last.At, "+", range.Last, new Number(range.Last.At, 1)))}";
        IEnumerable<string> arguments = activity.Begin.Parameters.Concat(row.Carried).Zip(activity.End.Parameters, (value, parameter) => values.For(((Reference)parameter).Variable, value));
        return
        [
            ("Over = ", activity.HasOver ? Literals.Of(string.Join(", ", row.Ranges.Select(range => Range(range!.Value)))) : null, cells.Over.IsVoid ? row.Name.List : cells.Over),
            ("If = ", row.Condition is null ? null : Literals.Of(values.Condition(row.Condition)), cells.Condition),
            ("Duration = ", row.Time is null ? null : Literals.Of(values.Number(row.Time)), cells.Time),
            ("End = ", $"nameof({names.End(activity)})", activity.End.At),
            ("With = ", row.Carried.Count == 0 ? null : Literals.Of(string.Join(", ", arguments)), cells.EndName),
            ("Priority = ", row.Priority == 0 ? null : Literals.Of(row.Priority), cells.Priority),
            ("Weight = ", row.Weight is null ? null : Literals.Of(values.Number(row.Weight)), cells.Weight),
        ];
    }
}
