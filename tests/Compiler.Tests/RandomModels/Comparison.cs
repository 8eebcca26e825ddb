using System.Globalization;
using Compiled.Simulation.Tests.Harness;
using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Runs a compiled model, traced and untraced, and lists where it differs from the interpreter.</summary>
internal static class Comparison
{
    public static IEnumerable<string> Differences(RandomModel model, LoadedProject project)
    {
        var options = new RunOptions { Seed = model.Seed };
        TracedRun traced;
        RunResult untraced;
        try
        {
            traced = TracedRun.Of(project, model.Description.Name, options);
            untraced = project.Run(model.Description.Name, options);
        }
        catch (SimulationException fault)
        {
            return [fault.ToString()];
        }

        return
        [
            .. InTrace(model, traced).Take(1),
            .. InResult(model, traced.Result).Select(difference => $"traced: {difference}"),
            .. InResult(model, untraced).Select(difference => $"untraced: {difference}"),
            .. ExactFigures(traced.Result).Except(ExactFigures(untraced)).Select(figures => $"only when traced: {figures}"),
            .. ExactFigures(untraced).Except(ExactFigures(traced.Result)).Select(figures => $"only when untraced: {figures}"),
        ];
    }

    private static IEnumerable<string> InTrace(RandomModel model, TracedRun traced)
    {
        Variable[] scalars = [.. model.Description.Variables.Where(variable => model.Run.State.Scalars.ContainsKey(variable.Name))];
        foreach ((int index, (TraceRow row, Dictionary<string, string> cells)) in model.Run.Trace.Zip(traced.Rows).Index())
        {
            Occurrence expected = row.Occurrence;
            string wanted = Row(expected.Time, expected.Event, expected.Arguments, scalars.Select(variable => row.State[variable.Name]));
            string found = Row(
                Number(cells["time"]),
                cells["event"],
                cells["arguments"].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Number),
                scalars.Select(variable => ValueOf(variable.Name, cells, model, traced.Result)));
            if (wanted != found)
            {
                yield return $"trace row {index} ({string.Join(' ', scalars.Select(variable => variable.Name))}): expected {wanted}, found {found}";
            }
        }

        if (model.Run.Trace.Count != traced.Rows.Count)
        {
            yield return $"trace: expected {model.Run.Trace.Count} rows, found {traced.Rows.Count}";
        }
    }

    // A parameter has no column if no event changes it, so it must stay as the start routine left it.
    private static double ValueOf(string name, Dictionary<string, string> cells, RandomModel model, RunResult result) =>
        !cells.ContainsKey(name) && result.Parameters.ContainsKey(name) ? model.Run.Trace[0].State[name] : Number(cells[name]);

    private static IEnumerable<string> InResult(RandomModel model, RunResult result)
    {
        List<(string Name, double? Expected, double Found, double Tolerance)> figures =
            [("events", model.Run.Events, result.Events, 0), ("end time", model.Run.State.Now, result.EndTime, 0)];
        foreach ((string name, Figures expected) in model.Statistics)
        {
            if (result.Statistics.SingleOrDefault(statistic => statistic.Name == name) is not { } found)
            {
                yield return $"{name} is not reported";
                continue;
            }

            // Only a mean may differ, and only by the rounding of a sum taken in other steps.
            figures.Add(($"{name} mean", expected.Mean, found.Mean, expected.Min is null ? 0 : 1e-10 * (1 + Math.Abs(expected.Mean))));
            figures.AddRange([($"{name} min", expected.Min, found.Min, 0), ($"{name} max", expected.Max, found.Max, 0), ($"{name} final", expected.Final, found.Final, 0)]);
        }

        foreach ((string name, double? expected, double found, double tolerance) in figures)
        {
            if (expected is { } value && !value.Equals(found) && !(Math.Abs(value - found) <= tolerance))
            {
                yield return $"{name}: expected {value}, found {found}";
            }
        }
    }

    public static IEnumerable<string> ExactFigures(RunResult result) =>
        result.Statistics.Select(statistic => $"{statistic.Name} {Join([statistic.Mean, statistic.Min, statistic.Max, statistic.Final])}");

    private static string Row(double time, string name, IEnumerable<double> arguments, IEnumerable<double> state) => $"{Join([time])} {name}({Join(arguments)}) {Join(state)}";

    private static string Join(IEnumerable<double> values) => string.Join(' ', values.Select(CSharpExpressions.Number));

    private static double Number(string cell) =>
        bool.TryParse(cell, out bool flag) ? (flag ? 1 : 0)
        : Array.IndexOf(ModelDescription.Phases, cell) is >= 0 and int phase ? phase
        : double.Parse(cell, CultureInfo.InvariantCulture);
}
