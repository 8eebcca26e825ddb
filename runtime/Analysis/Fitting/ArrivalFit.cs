using Compiled.Simulation.Analysis.Fitting;
using MathNet.Numerics;
using static System.FormattableString;

namespace Compiled.Simulation.Analysis;

/// <summary>A rate of arrivals for each step of time. The record is taken to cover every step from the first arrival's to the last's.</summary>
public sealed class ArrivalFit
{
    private const int MostSteps = 2016;

    internal ArrivalFit(double[] times, double step, double? cycle)
    {
        Check(times, step, cycle);
        double first = StepOf(times.Min(), step);
        double covered = StepOf(times.Max(), step) - first + 1;
        double steps = cycle is { } length ? Math.Round(length / step) : covered;
        if (steps > MostSteps)
        {
            throw new FitException(Invariant($"The schedule would have {steps} steps of {step}, and {MostSteps} are the most. Choose a longer step, or a cycle."));
        }

        Start = (cycle is null ? first : Math.Floor(first / steps) * steps) * step;
        double lead = first - Math.Round(Start / step);
        int[] counts = new int[(int)steps];
        Dictionary<double, int> visits = [];
        foreach (double time in times)
        {
            double index = StepOf(time, step) - first + lead;
            counts[(int)(index % steps)]++;
            visits[index] = visits.GetValueOrDefault(index) + 1;
        }

        // The first and last cycle may be covered in part, so steps differ in how often they were seen.
        double[] seen = [.. Enumerable.Range(0, counts.Length).Select(i => Math.Floor((lead + covered - 1 - i) / steps) + (i < lead ? 0 : 1))];
        (Step, Counts) = (step, counts);
        Rates = [.. counts.Select((count, i) => count == 0 ? 0 : count / (seen[i] * step))];
        Expression = $"new Timetable(every: {NumberText.Of(step, 12)}, [{string.Join(", ", Rates.Select(rate => NumberText.Of(rate, 4)))}])";
        Warnings = [.. Doubts(visits, seen, Math.Ceiling((lead + covered) / steps))];
    }

    /// <summary>The time in the data that is time 0 of the schedule.</summary>
    public double Start { get; }

    /// <summary>How long each rate holds.</summary>
    public double Step { get; }

    /// <summary>The arrivals in each step, summed over the cycles.</summary>
    public IReadOnlyList<int> Counts { get; }

    /// <summary>The arrivals per unit of time in each step.</summary>
    public IReadOnlyList<double> Rates { get; }

    /// <summary>The timetable as C#, for a field that <c>[Source(Rate = ...)]</c> names.</summary>
    public string Expression { get; }

    /// <summary>Sentences on steps or cycles without data, and on counts that do not look Poisson.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The rates as a repeating timetable.</summary>
    public Timetable ToTimetable() => new(Step, Rates);

    // A time on an edge belongs to the later step, also where the division falls just short.
    private static double StepOf(double time, double step) => Math.Floor((time / step) + 1e-9);

    private static void Check(double[] times, double step, double? cycle)
    {
        string? fault = !(step > 0 && double.IsFinite(step)) ? Invariant($"The step is {step}, but must be above 0.")
            : cycle / step is { } steps && !(steps > 0.5 && Math.Abs(steps - Math.Round(steps)) < 1e-6) ? Invariant($"The cycle, {cycle}, is not a multiple of the step, {step}.")
            : times.Length < 2 ? "A rate needs at least 2 arrivals."
            : Array.FindIndex(times, time => !(Math.Abs(time / step) < 1e15)) is >= 0 and int bad ? Invariant($"Time {bad + 1} is {times[bad]}, which cannot be counted in steps of {step}.")
            : null;
        if (fault is not null)
        {
            throw new FitException(fault);
        }
    }

    private IEnumerable<string> Doubts(Dictionary<double, int> visits, double[] seen, double cycles)
    {
        if (seen.Count(times => times == 0) is > 0 and int unseen)
        {
            yield return Invariant($"The data does not cover {unseen} of the {seen.Length} steps. They have the rate 0.");
        }

        if (cycles - visits.Keys.Select(index => Math.Floor(index / seen.Length)).Distinct().Count() is > 0 and double empty)
        {
            yield return Invariant($"No arrival falls in {empty} of the {cycles} cycles, which lowers every rate. If those are weekends, choose a week as the cycle.");
        }

        int[] used = [.. Enumerable.Range(0, seen.Length).Where(i => Counts[i] > 0)];
        if (Counts.Sum() < 10 * used.Length)
        {
            yield return "The rates rest on fewer than 10 arrivals each, on average, so they are mostly noise. Choose a longer step.";
            yield break;
        }

        // Fisher's index of dispersion, summed over the steps.
        double freedom = used.Sum(i => seen[i] - 1);
        double dispersion = visits.Sum(visit => (double)visit.Value * visit.Value / (Rates[(int)(visit.Key % seen.Length)] * Step)) - Counts.Sum();
        if (freedom > 0 && dispersion > 1.2 * freedom && SpecialFunctions.GammaUpperRegularized(freedom / 2, dispersion / 2) < 0.001)
        {
            yield return Invariant($"From cycle to cycle the counts have {dispersion / freedom:0.0} times the variance of Poisson arrivals. The cycles differ, or arrivals come in batches.");
        }
    }
}
