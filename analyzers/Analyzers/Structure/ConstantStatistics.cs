using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Graph;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Analyzers.Structure;

/// <summary>Statistics that no code changes. Events that cannot run count too, since they have their own warning.</summary>
internal static class ConstantStatistics
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        if (!code.IsWhole || code.Flow.IsStill)
        {
            yield break;
        }

        HashSet<string> byEvents = [.. Changes.DuringRun(code.Graph)];
        HashSet<string> byAny = [.. code.Graph.Routines.SelectMany(routine => routine.Effects.Writes),
            .. code.Reach(code.Construction).SelectMany(unit => unit.Assigns.Concat(unit.Mutates).Select(use => use.Name).Concat(unit.ElementWrites.Select(write => write.Name)))];
        HashSet<string> mentioned = [.. code.Running.SelectMany(unit => unit.Reads).Select(use => use.Name)];
        HashSet<string> plainState = [.. code.Declared.Members.Where(member => member is { Statistic: null, Parameter: null, Variable.IsWritable: true }).Select(member => member.Symbol.Name)];
        foreach (DeclaredMember member in code.Declared.Members.Where(member => member.Symbol.ContainingType.Is(code.Type)))
        {
            if (member.Statistic is not { } statistic || IsSetting(member) || code.Effects.DependenciesOf(member) is not { Unknown: false, Reads: { Count: > 0 } reads })
            {
                continue;
            }

            // What is computed from parameters is meant to be fixed, and a statistic that others are computed from has its own warning.
            bool isFixed = !reads.Any((statistic.Kind == StatisticKind.TimeAverage ? byEvents : byAny).Contains) && (!statistic.IsComputed || reads.All(plainState.Contains));

            // What is done to a tally in an array, or to a list, is not followed.
            bool isFollowed = member.Variable is { Container: Container.None } or { Container: Container.Array, Kind: not ValueKind.Tally } || !mentioned.Contains(statistic.Name);
            if (isFixed && isFollowed)
            {
                string name = code.Quoted(statistic.Name);
                yield return new Finding(CheckRules.ConstantStatistic, member.Variable.Place, statistic.Kind switch
                {
                    StatisticKind.TimeAverage => $"No event changes {name}, so its time average is always its first value.",
                    StatisticKind.Counter => $"Nothing adds to the counter {name}, so it counts nothing.",
                    StatisticKind.Tally => $"Nothing adds an observation to the tally {name}, so it stays empty.",
                    _ => $"Nothing changes the result {name}, so it is the same in every run.",
                });
            }
        }
    }

    // A class may report a parameter beside its results. In a table, every variable with a plain first value is a parameter.
    private static bool IsSetting(DeclaredMember member) => member.Parameter is not null && (!CodeIndex.IsInTable(member.Symbol) || member.Statistic?.Kind == StatisticKind.Result);
}
