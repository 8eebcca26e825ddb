using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Notes which activities begin, and whose conditions hold. One that a rival always beats to its token is no mistake.</summary>
internal sealed class BeginJudge(ModelCode code, Machine machine) : IJudge
{
    private readonly ILookup<int, ActivityCode> readers = code.Activities.SelectMany(activity => activity.Reads, (activity, variable) => (activity, variable)).ToLookup(use => use.variable, use => use.activity);

    public HashSet<ActivityCode> Begun { get; } = [];

    /// <summary>Those whose condition was false in every state.</summary>
    public HashSet<ActivityCode> NeverReady { get; } = [.. code.Activities];

    public void See(State state, bool isNew)
    {
        if (state.Routine.Activity is { } begun && Begun.Add(begun))
        {
            NeverReady.Remove(begun);
        }

        if (!isNew || NeverReady.Count == 0)
        {
            return;
        }

        HashSet<ActivityCode> woken = state.Parent is null ? [.. NeverReady] : [.. state.Outcome.Touched.SelectMany(place => readers[machine.Layout!.OwnerOf(place)]).Where(NeverReady.Contains)];
        foreach (Member member in machine.Members.TakeWhile(_ => woken.Count > 0).Where(member => woken.Contains(member.Activity)))
        {
            if (machine.Test(member, new Situation(state.Store)).Exists(outcome => outcome.IsCutShort || outcome.Result != default))
            {
                woken.Remove(member.Activity);
                NeverReady.Remove(member.Activity);
            }
        }
    }
}
