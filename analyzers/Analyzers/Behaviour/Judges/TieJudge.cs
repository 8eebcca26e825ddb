using Compiled.Simulation.Analyzers.Behaviour.Code;
using Compiled.Simulation.Analyzers.Behaviour.Execution;
using Compiled.Simulation.Analyzers.Behaviour.Search;
using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Analyzers.Behaviour.Judges;

/// <summary>Runs two simultaneous events of one priority in both orders, to the end of their instant, and reports a difference in the whole numbers.</summary>
internal sealed class TieJudge(ModelCode code, Stepper stepper, Verdicts verdicts) : IJudge
{
    private const int MostStatesInAnInstant = 60;

    private readonly HashSet<ulong> tried = [];

    /// <summary>Whether some tie was too large to settle.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>Whether the order of two activities' ends matters. They have no priority to settle it with: they run in the order that they began.</summary>
    public bool EndsMatter { get; private set; }

    public void See(State state, bool isNew)
    {
        if (state is not { Parent: { } before, Fired: { IsBeginning: false } first } || before.Pending.Length < 2)
        {
            return;
        }

        int position = Array.IndexOf(before.Pending, first);
        foreach (int other in Stepper.TiedWith(before, position))
        {
            Appointment second = before.Pending[other];
            (int, int) pair = (Math.Min(first.Event, second.Event), Math.Max(first.Event, second.Event));
            bool areEnds = first.Member is not null && second.Member is not null;
            if (second.Priority == first.Priority && first.Event != second.Event && !(areEnds && EndsMatter) && verdicts.Wants(CheckRules.TieMatters, pair)
                && tried.Add(Value.Mix(before.Key, (ulong)((position << 16) + other))) && Difference(before, position, other) is { } difference)
            {
                EndsMatter |= areEnds;
                if (!areEnds)
                {
                    verdicts.Object(CheckRules.TieMatters, pair, state, sequence => Describe(state, second, difference, sequence));
                }
            }
        }
    }

    private Finding Describe(State state, Appointment second, string difference, string sequence)
    {
        Appointment first = state.Fired!;
        string rival = Verdicts.NameOf(code.Events[second.Event], second.Arguments);
        Remedy Prefer(Appointment entry) => new(
            $"Let {code.Events[entry.Event].Label} go first in a tie",
            Verdicts.Addresses(code.Routines.SelectMany(routine => routine.Edges).Where(edge => edge.Action.Op == Op.Schedule && edge.Action.Index == entry.Event)),
            Priority: entry.Priority - 1);
        return new Finding(CheckRules.TieMatters, (first.Source.Edge ?? (first.Member is null ? null : second.Source.Edge))?.Edge.Place ?? code.PlaceOf(first.Source),
            $"{Verdicts.NameOf(state)} and {rival} can fall at the same time, and their order matters: {sequence}. {Verdicts.NameOf(state)} runs first only because it was scheduled first. {difference} Settle it with a priority.")
        {
            Remedies = [.. new[] { first, second }.Where(entry => entry.Source.Edge is not null && entry.Priority > int.MinValue).Select(Prefer)],
        };
    }

    private string? Difference(State state, int first, int second)
    {
        if ((Ends(state, first), Ends(state, second)) is not ({ } natural, { } swapped))
        {
            GaveUp = true;
            return null;
        }

        // A fault in the order that really happens is reported as what it is.
        if (natural.Exists(end => end.Outcome.IsCutShort))
        {
            return null;
        }

        if (swapped.Exists(end => end.Outcome.IsCutShort))
        {
            return "The other order would end in a fault.";
        }

        Layout layout = stepper.Machine.Layout!;
        int[] places = [.. natural.Concat(swapped).SelectMany(end => Since(state, end)).SelectMany(step => step.Outcome.Touched).Distinct()
            .Where(place => layout.OwnerOf(place) >= 0 && natural.Concat(swapped).All(end => end.Store[place] is { IsWhole: true, IsExact: true })).OrderBy(place => place)];
        string Summary(State end) => string.Join(",", places.Select(place => end.Store[place].ToString())) + ";" + (end.IsEnd ? "" : string.Join(",", end.Pending.Select(entry => entry.Event).OrderBy(kind => kind)));
        HashSet<string> usual = [.. natural.Select(Summary)];
        if (swapped.Find(end => !usual.Contains(Summary(end))) is not { } odd)
        {
            return null;
        }

        return places.Where(place => natural[0].Store[place] != odd.Store[place]).ToList() is [int shown, ..]
            ? $"That leaves {layout.NameOf(shown)} at {stepper.Machine.Show(shown, natural[0].Store)}, and the other order at {stepper.Machine.Show(shown, odd.Store)}."
            : "The other order leaves other events pending.";
    }

    private static IEnumerable<State> Since(State start, State end)
    {
        for (State step = end; step != start; step = step.Parent!)
        {
            yield return step;
        }
    }

    // The states at the end of the instant, or null if they are not all known.
    private List<State>? Ends(State state, int position)
    {
        List<State> all = stepper.Fire(state, position);
        for (int i = 0; i < all.Count && all.Count <= MostStatesInAnInstant; i++)
        {
            State current = all[i];
            all.AddRange(current.IsEnd || current.IsAtRest ? [] : Stepper.Runnable(current).SelectMany(next => stepper.Fire(current, next)));
        }

        return all.Count > MostStatesInAnInstant || all.Exists(step => step.Outcome.Lost is not null || (step.Outcome.IsCutShort && step.Outcome.Faults.Count == 0)) ? null
            : all.FindAll(step => step.IsEnd || step.IsAtRest);
    }
}
