using Compiled.Simulation.Tests.RandomModels;

namespace Compiled.Simulation.Tests.Activities;

/// <summary>Makes a model of activities from a seed. Simple ones are those that can run in sprints.</summary>
internal sealed class RandomCycles
{
    private readonly Dice dice;
    private readonly Scan scan;
    private readonly bool isSimple;
    private readonly bool hasCancels;
    private readonly string[] scalars;
    private readonly int[] ranks;

    private RandomCycles(int seed, Scan scan)
    {
        (dice, this.scan) = (new Dice(seed), scan);
        isSimple = dice.Chance(0.4);
        hasCancels = !isSimple && dice.Chance(0.5);
        ranks = [.. Enumerable.Range(0, isSimple ? dice.Between(1, 3) : seed % 20 == 7 ? 140 : dice.Between(2, 7)).Select(_ => isSimple ? 0 : dice.Pick(0, 0, 1, 1, 2))];
        scalars = [.. Enumerable.Range(0, dice.Between(2, 4) + (ranks.Length / 4)).Select(i => $"P{i}")];
    }

    public static CycleDescription Make(int seed, Scan scan) => new RandomCycles(seed, scan).Make();

    private CycleDescription Make()
    {
        bool scans = scan != Scan.CandidateList;
        (bool hasPriorities, bool hasWeights) = (scans && dice.Chance(0.3), scans && !isSimple && dice.Chance(0.4));
        IEnumerable<string> elements = Enumerable.Range(0, CycleDescription.Members + 2).SelectMany(i => new[] { $"A[{i}]", $"B[{i}]" });
        return new CycleDescription(
            scan,
            scalars.Concat(elements).ToDictionary(name => name, _ => dice.Between(0, 3)),
            [.. ranks.Select((rank, i) => StepOf($"Work{i}", rank, hasPriorities ? dice.Between(-1, 1) : 0, hasWeights && rank == 0 && dice.Chance(0.8) ? dice.Between(0, 3) : null))],
            EffectOf([], 6),
            dice.Chance(0.7) ? dice.Between(1, 3) : null,
            EffectOf(Gives(0), 3),
            dice.Chance(0.3) || ranks.Length > 100 ? dice.Between(5, 600) : null,
            dice.Pick(0, 0, 4));
    }

    private Step StepOf(string name, int rank, int priority, int? weight)
    {
        List<Move> takes = [.. dice.Several(1, 2, () => PlaceOf(rank)).DistinctBy(place => place.Name).Select(place => new Move(place, -dice.Pick(1, 1, 2), dice.Between(0, 3)))];
        List<Guard> guards =
        [
            .. takes.Select(take => new Guard(take.Place, ">=", -take.Amount, dice.Between(0, 5))),
            .. dice.Several(0, dice.Between(0, 1), () => new Guard(PlaceOf(rank), dice.Pick("<", "==", ">="), dice.Between(1, 3), dice.Between(0, 5))),
            .. !isSimple && dice.Chance(0.1) ? [new Guard(null, ">=", dice.Between(1, 9), 0)] : Array.Empty<Guard>(),
        ];
        List<Move> begin = takes.Count > 1 && dice.Chance(0.4) ? [.. takes, new Move(PlaceOf(rank), 1, 0)] : takes;
        List<Move> end = [.. takes.Where(_ => dice.Chance(0.6)).Select(take => take with { Amount = -take.Amount }), .. Gives(rank).Take(dice.Between(0, 1))];
        return new Step(name, rank, priority, weight, dice.Shuffled(guards), EffectOf(begin, dice.Pick(0, 0, 1)), dice.Pick<int?>(0, 1, 2, 3, null, null, null), dice.Chance(0.9) ? EffectOf(end, 4) : null);
    }

    private List<Move> Gives(int rank) => dice.Several(1, 2, () => new Move(PlaceOf(rank), dice.Pick(1, 1, 2), dice.Between(0, 3)));

    private Place PlaceOf(int rank) => isSimple || dice.Chance(rank == 0 ? 0.7 : 0.2) ? new Place(dice.Pick(scalars))
        : rank == 0 || dice.Chance(0.1) ? new Place(dice.Pick("A", "B"), null, dice.Between(0, CycleDescription.Members + 1))
        : new Place(dice.Pick("A", "B"), dice.Between(0, rank - 1), dice.Pick(-1, 0, 0, 1));

    private Effect EffectOf(List<Move> moves, int mostListed) => new(
        moves,
        hasCancels && dice.Chance(0.3) ? [MentionOf(withArguments: dice.Chance(0.5))] : [],
        scan == Scan.CandidateList ? dice.Several(mostListed / 2, mostListed, () => MentionOf(withArguments: true)) : []);

    private Mention MentionOf(bool withArguments)
    {
        int step = dice.Between(0, ranks.Length - 1);
        return new Mention($"Work{step}", withArguments ? [.. dice.Several(ranks[step], ranks[step], () => dice.Between(1, CycleDescription.Members))] : null);
    }
}
