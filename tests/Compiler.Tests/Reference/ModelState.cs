namespace Compiled.Simulation.Tests.Reference;

/// <summary>The clock and the variables of a run, and the value of an expression over them.</summary>
internal sealed class ModelState
{
    private readonly Dictionary<string, Expression> formulas = [];
    private readonly DrawStreams draws;

    public ModelState(ModelDescription model, DrawStreams draws)
    {
        this.draws = draws;
        foreach (Variable variable in model.Variables)
        {
            switch (variable.Kind)
            {
                case VariableKind.Computed:
                    formulas[variable.Name] = variable.Formula;
                    break;
                case VariableKind.Array or VariableKind.Queue or VariableKind.Tally:
                    Lists[variable.Name] = [.. new double[variable.Initial]];
                    break;
                default:
                    Scalars[variable.Name] = variable.Initial;
                    break;
            }
        }
    }

    public double Now { get; set; }

    /// <summary>The arguments of the routine that is running.</summary>
    public double[] Arguments { get; set; } = [];

    public Dictionary<string, double> Scalars { get; } = [];

    /// <summary>Arrays, queues, and the observations of tallies.</summary>
    public Dictionary<string, List<double>> Lists { get; } = [];

    public bool Holds(Expression? condition) => condition is null || Evaluate(condition) != 0;

    public double Evaluate(Expression expression) => expression switch
    {
        Constant constant => constant.Value,
        Clock => Now,
        Read read when formulas.TryGetValue(read.Variable, out Expression formula) => Evaluate(formula),
        Read read when Lists.TryGetValue(read.Variable, out List<double> list) => list.Count,
        Read read => Scalars[read.Variable],
        Element element => Lists[element.Array][IndexOf(element)],
        Argument argument => Arguments[argument.Position],
        Draw draw => draws.Next(draw),
        Binary { Operator: "&&" } both => Number(Holds(both.Left) && Holds(both.Right)),
        Binary { Operator: "||" } either => Number(Holds(either.Left) || Holds(either.Right)),
        Binary binary => Apply(Evaluate(binary.Left), binary.Operator, Evaluate(binary.Right)),
        _ => throw new ArgumentException($"Unknown expression {expression}."),
    };

    public void Write(Expression target, double value)
    {
        if (target is Element element)
        {
            Lists[element.Array][IndexOf(element)] = value;
        }
        else
        {
            Scalars[((Read)target).Variable] = value;
        }
    }

    private int IndexOf(Element element) => (int)Evaluate(element.Index) % Lists[element.Array].Count;

    private static double Apply(double left, string symbol, double right) => symbol switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "%" => left % right,
        "<" => Number(left < right),
        ">" => Number(left > right),
        ">=" => Number(left >= right),
        "==" => Number(left == right),
        "!=" => Number(left != right),
        _ => throw new ArgumentException($"Unknown operator {symbol}."),
    };

    private static double Number(bool condition) => condition ? 1 : 0;
}
