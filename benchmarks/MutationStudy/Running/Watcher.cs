using System.Collections;
using Compiled.Simulation;
using Compiled.Simulation.CompilerServices;

namespace MutationStudy.Running;

/// <summary>Records one run, and keeps it within bounds. It is public because the mutants call it.</summary>
public sealed class Watcher
{
    private const int MostTurnsInRoutine = 10_000;
    private const int MostTurnsInRun = 2_000_000;
    private const int MostEventsInInstant = 2000;

    [ThreadStatic]
    private static Watcher? current;

    private readonly Dictionary<(string Name, int Element), Series> series = [];
    private readonly int mostEvents;
    private IModel model = null!;
    private int turnsInRoutine;
    private int turnsInRun;
    private bool wasCutOff;

    private Watcher(int mostEvents) => this.mostEvents = mostEvents;

    public static Watcher Current => current!;

    public void BeginEvent(string name)
    {
        if (!series.TryGetValue((name, -1), out Series? count))
        {
            series[(name, -1)] = count = new Series(isWhole: true);
            count.Note(0, 0);
        }

        count.Note(model.Engine.Now, count.Last + 1);
    }

    public void Turn()
    {
        if (++turnsInRoutine > MostTurnsInRoutine)
        {
            throw new InvalidOperationException("A loop does not end.");
        }
    }

    public Watcher See(string name, object? value)
    {
        if (value is Array elements)
        {
            int index = 0;
            foreach (object? element in elements)
            {
                Note(name, index++, element);
            }
        }
        else
        {
            Note(name, -1, value);
        }

        return this;
    }

    public bool EndRoutine()
    {
        (turnsInRun, turnsInRoutine) = (turnsInRun + turnsInRoutine, 0);
        if (model.Engine.Events >= mostEvents || turnsInRun > MostTurnsInRun)
        {
            wasCutOff = true;
            model.Engine.Stop();
        }

        return true;
    }

    /// <param name="until">Null for the model's own end time.</param>
    internal static Recording Record(Type type, long seed, double? until, int mostEvents)
    {
        Watcher watcher = current = new Watcher(mostEvents);
        try
        {
            watcher.model = (IModel)Activator.CreateInstance(type)!;

            // Without a warm-up, so that counters only rise.
            RunResult result = Simulator.Run(watcher.model, new RunOptions { Seed = seed, Until = until, Warmup = 0, Check = true, MaxEventsPerInstant = MostEventsInInstant });
            return new Recording(
                watcher.series.ToDictionary(pair => pair.Key.Element < 0 ? pair.Key.Name : $"{pair.Key.Name}[{pair.Key.Element}]", pair => pair.Value),
                [.. result.Statistics.Select(statistic => statistic.Mean)],
                result.EndTime,
                watcher.wasCutOff ? Ending.CutOff : double.IsInfinity(watcher.model.Engine.NextTime) ? Ending.RanOut : Ending.Closed);
        }
        catch (Exception fault) when (fault is SimulationException or System.Reflection.TargetInvocationException)
        {
            return new Recording([], [], 0, Ending.Faulted, $"fails in {(fault as SimulationException)?.Event ?? "its constructor"}: {fault.InnerException!.Message.Split(". ")[0]}");
        }
    }

    private void Note(string name, int element, object? value)
    {
        double? number = value switch
        {
            int whole => whole,
            long whole => whole,
            double real => real,
            bool flag => flag ? 1 : 0,
            WaitingLine queue => queue.Count,
            ICollection items => items.Count,
            _ => null,
        };
        if (number is not null)
        {
            if (!series.TryGetValue((name, element), out Series? values))
            {
                series[(name, element)] = values = new Series(isWhole: value is not (double or bool));
            }

            values.Note(model.Engine.Now, number.Value);
        }
    }
}
