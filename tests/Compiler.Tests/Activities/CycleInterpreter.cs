using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation.Tests.Activities;

/// <summary>The scanning rules as the manual gives them: it tests every activity in every scan.</summary>
internal sealed class CycleInterpreter(CycleDescription model)
{
    private const int LongestRun = 1500;

    private readonly List<(double Time, Step? Step, int[] Arguments)> pending = [];
    private readonly Queue<Mention> candidates = new();
    private readonly Dictionary<string, List<Step>> choices = [];
    private readonly StreamSet streams = new(1, 0);
    private readonly Dictionary<string, Sampler> samplers = [];

    public Dictionary<string, int> Marking { get; } = new(model.Marking);

    public List<(double Time, string Name, string Arguments)> Rows { get; } = [];

    public Dictionary<string, double> Starts { get; } = [];

    public Dictionary<string, double> Areas { get; } = [];

    public double Now { get; private set; }

    public int Cancelled { get; private set; }

    public bool IsTooLong => Rows.Count >= LongestRun;

    private bool IsStopped => Rows.Count >= model.StopAfter || IsTooLong;

    public CycleInterpreter Run()
    {
        Apply(model.Start, []);
        pending.AddRange(model.Period is null ? [] : [(0, null, [])]);
        while (true)
        {
            if (model.Scan != Scan.ThreePhase || !pending.Exists(entry => entry.Time == Now))
            {
                ScanAll();
            }

            double first = pending.Count == 0 ? 0 : pending.Min(entry => entry.Time);
            int next = pending.FindIndex(entry => entry.Time == first);
            if (IsStopped || next < 0 || pending[next].Time > CycleDescription.Until)
            {
                MoveTo(IsStopped ? Now : CycleDescription.Until);
                return this;
            }

            (double time, Step? step, int[] arguments) = pending[next];
            MoveTo(time);
            pending.RemoveAt(next);
            Rows.Add((Now, step is null ? "Tick" : step.End is null ? step.Name + " ends" : step.Name + "Done", string.Join(' ', arguments)));
            Apply(step is null ? model.Tick : step.End ?? new([], [], []), arguments);
            pending.AddRange(step is null ? [(Now + model.Period.Value, null, [])] : []);
        }
    }

    private static string NameOf(Step step, int[] arguments) => step.Name + (arguments.Length == 0 ? "" : $"[{string.Join(',', arguments)}]");

    private static IEnumerable<int[]> MembersOf(int rank) =>
        rank == 0 ? [[]] : MembersOf(rank - 1).SelectMany(_ => Enumerable.Range(1, CycleDescription.Members), int[] (first, last) => [.. first, last]);

    private void MoveTo(double time)
    {
        foreach ((_, Step? step, int[] arguments) in pending.Where(entry => entry.Step is not null && time > Now))
        {
            Areas[NameOf(step, arguments)] = Areas.GetValueOrDefault(NameOf(step, arguments)) + Math.Max(0, time - Math.Max(Now, model.Warmup));
        }

        Now = time;
    }

    private void ScanAll()
    {
        while (model.Scan == Scan.CandidateList && !IsStopped && candidates.TryDequeue(out Mention candidate))
        {
            TryBegin(model.Steps.Single(step => step.Name == candidate.Activity), candidate.Arguments);
        }

        while (model.Scan != Scan.CandidateList && Pass())
        {
        }
    }

    private bool Pass()
    {
        bool began = false;
        bool restarts = model.Steps.DistinctBy(step => step.Priority).Count() > 1;
        foreach (Step step in model.Steps.OrderBy(step => step.Priority).Where(step => RivalsOf(step)[0] == step))
        {
            foreach (int[] member in MembersOf(step.Rank))
            {
                while (!IsStopped && (step.Weight is null ? TryBegin(step, member) : TryChoice(RivalsOf(step))))
                {
                    began = true;
                    if (restarts)
                    {
                        return true;
                    }
                }
            }
        }

        return began;
    }

    private List<Step> RivalsOf(Step step) => choices.TryGetValue(step.Name, out List<Step> known) ? known : choices[step.Name] = FindRivals(step);

    private List<Step> FindRivals(Step step)
    {
        static IEnumerable<string> Read(Step one) => one.Guards.Select(guard => guard.Place?.Name).OfType<string>();
        List<Step> rivals = [step];
        for (int round = 0; step.Weight is not null && round < rivals.Count; round++)
        {
            HashSet<string> read = [.. rivals.SelectMany(Read)];
            rivals = model.Steps.FindAll(other => other.Weight is not null && other.Priority == step.Priority && Read(other).Any(read.Contains));
        }

        return rivals;
    }

    private bool TryChoice(List<Step> rivals)
    {
        double[] weights = [.. rivals.Select(step => CanBegin(step, []) ? (double)step.Weight : 0)];
        return weights.Sum() > 0 && TryBegin(rivals[(int)Draw($"{rivals[0].Name}//Choice/0", weights)], []);
    }

    private bool CanBegin(Step step, int[] arguments) => step.Guards.TrueForAll(guard => (guard.Place is null ? Now : Marking[guard.Place.At(arguments)]) is var value && guard.Relation switch
    {
        ">=" => value >= guard.Bound,
        "<" => value < guard.Bound,
        _ => value == guard.Bound,
    });

    private bool TryBegin(Step step, int[] arguments)
    {
        if (!CanBegin(step, arguments))
        {
            return false;
        }

        Rows.Add((Now, step.Name, string.Join(' ', arguments)));
        Starts[NameOf(step, arguments)] = Starts.GetValueOrDefault(NameOf(step, arguments)) + (Now >= model.Warmup ? 1 : 0);
        Apply(step.Begin, arguments);
        pending.Add((Now + (step.Duration ?? Draw($"{step.Name}/{step.Name}{(step.End is null ? "" : "Done")}/Exp/0", null)), step, arguments));
        return true;
    }

    private double Draw(string key, double[]? weights)
    {
        Sampler sampler = samplers.TryGetValue(key, out Sampler used) ? used : streams.Open(StreamKey.Of(key), -1);
        double value = weights is null ? sampler.Exp(2) : sampler.Discrete(weights);
        samplers[key] = sampler;
        return value;
    }

    private void Apply(Effect effect, int[] arguments)
    {
        effect.Moves.ForEach(move => Marking[move.Place.At(arguments)] += move.Amount);
        foreach (Mention cancel in effect.Cancels)
        {
            if (pending.FindIndex(entry => entry.Step?.Name == cancel.Activity && cancel.Arguments?.SequenceEqual(entry.Arguments) != false) is >= 0 and int oldest)
            {
                pending.RemoveAt(oldest);
                Cancelled++;
            }
        }

        effect.Lists.ForEach(candidates.Enqueue);
    }
}
