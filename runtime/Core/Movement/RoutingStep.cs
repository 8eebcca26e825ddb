using Compiled.Simulation.CompilerServices;
using Compiled.Simulation.Sheets;

namespace Compiled.Simulation;

/// <summary>One step of a routing: a station, and the time of the work there.</summary>
public sealed class RoutingStep
{
    private readonly Func<double> time;
    private readonly Dictionary<string, Func<double>> others = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Makes a step with a constant time.</summary>
    public RoutingStep(string station, double time = 0)
        : this(station, () => time)
    {
    }

    /// <summary>Makes a step whose time is drawn anew for each job.</summary>
    public RoutingStep(string station, Func<double> time) => (Station, this.time) = (station, time);

    internal RoutingStep(RoutingRow row, string stream)
        : this(row.Station)
    {
        foreach ((string heading, TimeLaw law) in row.Times)
        {
            string name = stream + heading;
            others[heading] = law.Name is null ? () => law.Shift : () => law.Shift + (law.Scale * Draw(law, RunContext.Required.StreamsOfPart.Named(name)));
        }

        time = others.Remove("", out Func<double>? own) ? own : time;
    }

    /// <summary>Where it is done.</summary>
    public string Station { get; }

    /// <summary>Its time. Each call draws anew.</summary>
    public double Time() => time();

    /// <summary>What a further column of its table gives, such as a set-up time. Each call draws anew.</summary>
    public double Value(string column) => others.TryGetValue(column, out Func<double>? value) ? value() : throw Cells.Fault($"The routings have no column '{column}'.{Spelling.Suggest(column, others.Keys)}");

    private static double Draw(TimeLaw law, RandomStream random) => law.Name switch
    {
        "Exp" => random.Exp(law.Arguments[0]),
        "Uniform" => random.Uniform(law.Arguments[0], law.Arguments[1]),
        "Triangular" => random.Triangular(law.Arguments[0], law.Arguments[1], law.Arguments[2]),
        "Normal" => random.Normal(law.Arguments[0], law.Arguments[1]),
        "Lognormal" => random.Lognormal(law.Arguments[0], law.Arguments[1]),
        "Erlang" => random.Erlang((int)law.Arguments[0], law.Arguments[1]),
        "Gamma" => random.Gamma(law.Arguments[0], law.Arguments[1]),
        "Weibull" => random.Weibull(law.Arguments[0], law.Arguments[1]),
        _ => random.Beta(law.Arguments[0], law.Arguments[1]),
    };
}
