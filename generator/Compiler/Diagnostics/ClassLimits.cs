using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Diagnostics;

/// <summary>The runtime refuses to load a class with too many methods or fields. A build error says that sooner, and why.</summary>
internal static class ClassLimits
{
    private const int MostMembers = 65_000;

    /// <param name="ownMembers">How many members the class has before its simulator is added.</param>
    public static bool Allow(ModelGraph graph, int ownMembers, List<Problem> problems)
    {
        int routines = graph.Routines.Count() + (2 * graph.Activities.Count);
        int withArguments = graph.Events.Count(routine => routine.Signature.Parameters.Count > 0);
        int ownFields = graph.Variables.Count + graph.Parameters.Count;
        int methods = Math.Max(routines, ownMembers - ownFields) + routines + withArguments + graph.Copies.Count + (2 * graph.Statistics.Count(statistic => statistic.IsTrackedArray)) + (routines / 20);
        int fields = ownFields + graph.Statistics.Count + graph.Draws.Count + withArguments + (3 * graph.Activities.Count);
        if (Math.Max(methods, fields) > MostMembers)
        {
            problems.Add(new Problem(Rules.TooLarge, graph.Place, FormattableString.Invariant(
                $"The simulator would have {methods:N0} methods and {fields:N0} fields, but .NET allows a class only {MostMembers:N0} of each. Give events that differ only in a number a parameter instead.")));
        }

        return Math.Max(methods, fields) <= MostMembers;
    }
}
