using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Tells which activities a place holds work for. The last queue of a line only collects, though it shares an array with the others.</summary>
/// <param name="ahead">A covering machine that does not judge.</param>
internal sealed class Takings(ModelCode code, Usage usage, Machine ahead)
{
    /// <summary>The members that would take from a place, each with all the places that it would change.</summary>
    public IEnumerable<(ActivityCode Activity, List<int> Changed)> From(int place, Store store) => ahead.Members
        .Where(member => member.Activity.Reads.Contains(ahead.Layout!.OwnerOf(place)))
        .SelectMany(member => ahead.Run(member.Activity.Begin, member.Arguments, new Situation(store))
            .Where(outcome => outcome.Store[place].Low < store[place].Low).Take(1).Select(outcome => (member.Activity, outcome.Touched)));

    /// <summary>Whether an activity, or one that it passes work on to, changes a variable at its end.</summary>
    public bool LeadsToReturnOf(ActivityCode activity, int variable)
    {
        List<ActivityCode> reached = [activity];
        for (int i = 0; i < reached.Count; i++)
        {
            Dictionary<int, Change> given = usage.ChangesBy[reached[i].End.Number];
            if (given.ContainsKey(variable))
            {
                return true;
            }

            reached.AddRange([.. code.Activities.Where(next => next.Reads.Any(given.ContainsKey) && !reached.Contains(next))]);
        }

        return false;
    }
}
