using System.Globalization;
using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Spells a model's expressions in C#.</summary>
internal sealed class CSharpExpressions(ModelDescription model)
{
    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string TypeOf(VariableKind kind) => kind switch
    {
        VariableKind.Whole => "int",
        VariableKind.Flag => "bool",
        VariableKind.Phase => "Phase",
        _ => "double",
    };

    /// <summary>The kind of value that a <see cref="Read"/> or an <see cref="Element"/> stands for.</summary>
    public VariableKind KindOf(Expression place) =>
        place is Read read ? model.Variables.Single(variable => variable.Name == read.Variable).Kind : VariableKind.Whole;

    public string Print(Expression expression) => expression switch
    {
        Constant constant => Number(constant.Value),
        Clock => "Now",
        Argument argument => $"p{argument.Position}",
        Element element => $"{element.Array}[{Index(element)}]",
        Read read => KindOf(read) switch
        {
            VariableKind.Flag => $"({read.Variable} ? 1 : 0)",
            VariableKind.Phase => $"(int){read.Variable}",
            VariableKind.Array => $"{read.Variable}.Length",
            VariableKind.Queue => $"{read.Variable}.Count",
            _ => read.Variable,
        },
        Draw { DrawKind: DrawKind.Discrete } draw => $"Discrete([{string.Join(", ", draw.Parameters.Select(Number))}])",
        Draw draw => $"{draw.DrawKind}({string.Join(", ", draw.Parameters.Select(Number))})",
        Binary binary => $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
        _ => throw new ArgumentException($"Unknown expression {expression}."),
    };

    public string List(IEnumerable<Expression> expressions) => string.Join(", ", expressions.Select(Print));

    public string Index(Element element) => $"{Operand(element.Index)} % {element.Array}.Length";

    public string Converted(Expression value, VariableKind kind) => kind switch
    {
        VariableKind.Flag => $"{Operand(value)} != 0",
        VariableKind.Phase => $"(Phase)({Print(value)})",
        _ => Print(value),
    };

    private string Operand(Expression expression) => expression is Binary ? $"({Print(expression)})" : Print(expression);
}
