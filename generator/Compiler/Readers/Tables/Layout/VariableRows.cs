using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Reads the table of variables.</summary>
internal static class VariableRows
{
    public static List<Declaration> Read(IEnumerable<Table> tables, ParseContext context, TableProblems problems)
    {
        var declarations = new List<Declaration>();
        foreach (Table table in tables)
        {
            problems.Try(() =>
            {
                var columns = new Columns(table, Column.Variable, Column.Role);
                foreach (IReadOnlyList<Cell> row in table.Rows.Where(row => !Columns.IsComment(row, columns.Of(row, Column.Variable))))
                {
                    problems.Try(() => declarations.AddRange(Read(column => Stretch.Of(columns.Of(row, column)), context)));
                }
            });
        }

        return declarations;
    }

    private static IEnumerable<Declaration> Read(Func<Column, Stretch> cell, ParseContext context)
    {
        if (new[] { Column.Variable, Column.Type, Column.Initial, Column.Role }.All(column => cell(column).IsVoid))
        {
            return [];
        }

        Stretch at = cell(Column.Variable);
        (Token name, List<(Expr First, Expr Last)> ranges) = new CellParser(at, context).Declaration();
        DeclaredType type = TypeIn(cell(Column.Type));
        Expr? initial = !cell(Column.Initial).IsVoid ? new CellParser(cell(Column.Initial), context).Value()
            : type == DeclaredType.Queue ? Mention.Of("∅", at)
            : ranges.Count > 0 ? new Number(at, 0)
            : null;

        Expr[] indices = [.. ranges.Select((range, i) => ReferenceEquals(range.First, range.Last) ? range.First : Mention.Counter(i, at))];
        Statement? setup = initial is null ? null
            : new Assignment(at, [new Mention(at, name.Text, name.At, ranges.Count > 0 ? Brackets.Square : Brackets.None, indices)], "=", initial);
        for (int i = ranges.Count - 1; i >= 0; i--)
        {
            setup = ReferenceEquals(ranges[i].First, ranges[i].Last) ? setup : new Loop(at, indices[i], ranges[i].First, ranges[i].Last, [setup!]);
        }

        return [new Declaration(name, type, RoleIn(cell(Column.Role)), cell(Column.Role), setup) { Label = cell(Column.Label) is { Length: > 0 } label ? label.Text : null }];
    }

    private static DeclaredType TypeIn(Stretch cell) => cell.Word switch
    {
        _ when cell.IsVoid => DeclaredType.Unstated,
        "real" or "double" or "float" or "number" => DeclaredType.Real,
        "int" or "integer" or "whole" or "long" or "bool" or "boolean" => DeclaredType.Whole,
        "queue" or "list" or "fifo" => DeclaredType.Queue,
        _ => throw cell.Error($"{cell.Quoted} is not a type. Write real, integer or queue.", Rules.InvalidTable),
    };

    private static Role? RoleIn(Stretch cell) => cell.Word switch
    {
        _ when cell.IsVoid => null,
        "timeaverage" or "average" or "timeweighted" => Role.TimeAverage,
        "counter" or "count" => Role.Counter,
        "result" or "output" => Role.Result,
        "tally" or "observations" => Role.Tally,
        "none" or "parameter" or "input" or "constant" or "state" or "scratch" or "hidden" => Role.None,
        _ => throw cell.Error($"{cell.Quoted} is not a role. Write time average, counter, result, tally, parameter or none.", Rules.InvalidTable),
    };
}
