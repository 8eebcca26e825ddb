namespace Compiled.Simulation.Tests.Reference;

/// <summary>What a statistic must report. NaN is undefined, and null is a figure that its kind does not have.</summary>
internal sealed record Figures(double Mean, double? Min = null, double? Max = null, double? Final = null);

/// <summary>Rule 4: remembers every stretch of time with the values held over it, and works out the statistics at the end.</summary>
internal sealed class History(ModelDescription model, ModelState state)
{
    private readonly List<(double Duration, Dictionary<string, double> Values)> stretches = [];
    private Dictionary<string, double> marks = [];

    /// <summary>Records that the present state lasts for some time.</summary>
    public void Hold(double duration)
    {
        if (duration > 0)
        {
            stretches.Add((duration, AveragedValues()));
        }
    }

    /// <summary>Counters that keep their value report their growth from here.</summary>
    public void MarkCounters() =>
        marks = model.Variables.Where(variable => model.CountersKeepValue && variable.Role == Role.Counter).ToDictionary(variable => variable.Name, variable => state.Scalars[variable.Name]);

    public void Restart()
    {
        stretches.Clear();
        MarkCounters();
        foreach (Variable variable in model.Variables)
        {
            if (variable.Role == Role.Counter && !model.CountersKeepValue)
            {
                state.Scalars[variable.Name] = 0;
            }
            else if (variable.Kind == VariableKind.Tally)
            {
                state.Lists[variable.Name].Clear();
            }
        }
    }

    public Dictionary<string, Figures> TimeAverages()
    {
        Dictionary<string, double> final = AveragedValues();
        return stretches.SelectMany(stretch => stretch.Values.Keys).Union(final.Keys).ToDictionary(name => name, name =>
        {
            // An array element counts as zero while it does not exist.
            double[] held = [.. stretches.Select(stretch => stretch.Values.GetValueOrDefault(name))];
            double area = stretches.Zip(held, (stretch, value) => stretch.Duration * value).Sum();
            return Summarise(area / stretches.Sum(stretch => stretch.Duration), held) with { Final = final.GetValueOrDefault(name) };
        });
    }

    public IEnumerable<(string Name, Figures Figures)> TalliesCountersAndResults()
    {
        foreach (Variable variable in model.Variables)
        {
            if (variable.Kind == VariableKind.Tally)
            {
                List<double> observed = state.Lists[variable.Name];
                yield return (variable.Name, Summarise(observed.Sum() / observed.Count, observed));
            }
            else if (variable.Role is Role.Counter or Role.Result)
            {
                yield return (variable.Name, new Figures(state.Evaluate(new Read(variable.Name)) - marks.GetValueOrDefault(variable.Name)));
            }
        }
    }

    private static Figures Summarise(double mean, IReadOnlyList<double> values) =>
        new(mean, values.DefaultIfEmpty(double.NaN).Min(), values.DefaultIfEmpty(double.NaN).Max());

    private Dictionary<string, double> AveragedValues() => model.Variables
        .Where(variable => variable.Role == Role.TimeAverage)
        .SelectMany(variable => variable.Kind switch
        {
            VariableKind.Array => state.Lists[variable.Name].Select((value, index) => ($"{variable.Name}[{index}]", value)),
            VariableKind.Phase => ModelDescription.Phases.Select((phase, index) => ($"{variable.Name}.{phase}", state.Scalars[variable.Name] == index ? 1d : 0d)),
            _ => [(variable.Name, state.Evaluate(new Read(variable.Name)))],
        })
        .ToDictionary();
}
