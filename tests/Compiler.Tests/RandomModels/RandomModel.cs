using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>The model of a seed, with the reference interpreter's run of it under the same seed.</summary>
internal sealed record RandomModel(int Seed, ModelDescription Description, Interpreter Run, IReadOnlyDictionary<string, Figures> Statistics, int MostPending)
{
    private const int MostEvents = 2000;
    private const int PendingLimit = 1000;

    public static RandomModel Of(int seed) => Of(seed, description => description);

    /// <param name="restrict">Cuts a model down to what one notation can express.</param>
    public static RandomModel Of(int seed, Func<ModelDescription, ModelDescription> restrict)
    {
        var dice = new Dice(seed);
        var traits = new Traits(dice, isSimple: seed % 4 == 3);

        // Most random graphs die at once or explode, so try until one does neither. A few short runs are wanted too.
        int leastEvents = dice.Chance(0.05) ? 0 : 25;
        int mostPending = traits.IsSimple ? 6 : PendingLimit;
        while (true)
        {
            if (TryRun(seed, restrict(Describe($"Model{seed}", dice, traits)), mostPending) is { } model && model.Run.Events >= leastEvents)
            {
                return model;
            }
        }
    }

    private static RandomModel? TryRun(int seed, ModelDescription description, int pendingLimit)
    {
        var run = new Interpreter(description, seed);
        int mostPending = run.Pending.Count;
        while (run.Step())
        {
            mostPending = Math.Max(mostPending, run.Pending.Count);
            if (run.Events > MostEvents || mostPending > pendingLimit)
            {
                return null;
            }
        }

        Dictionary<string, Figures> statistics = run.Close();

        // The rules do not say what a run reports if it ends before its warm-up.
        return run.State.Now >= description.Warmup ? new RandomModel(seed, description, run, statistics, mostPending) : null;
    }

    private static ModelDescription Describe(string name, Dice dice, Traits traits)
    {
        var routines = new RandomRoutines(dice, traits);
        return new ModelDescription(name, Variables(dice), routines.Start(), routines.Events())
        {
            Finish = dice.Chance(0.3) ? RandomRoutines.Finish() : null,
            Until = traits.Ending == Ending.Until || dice.Chance(0.4) ? dice.Pick(6, 10, 12.25, 40, 200) : null,
            Warmup = dice.Chance(0.5) ? dice.Pick(0.5, 1, 2, 3, 4, 2.75) : 0,
            StopWhen = traits.Ending == Ending.StopWhen ? routines.BudgetIsSpent : null,
        };
    }

    private static List<Variable> Variables(Dice dice)
    {
        var make = new RandomExpressions(dice, [], hasDraws: false);
        Role Averaged() => dice.Chance(0.65) ? Role.TimeAverage : Role.None;
        return
        [
            new("A", VariableKind.Whole, Averaged(), dice.Between(0, 2)),
            new("B", VariableKind.Whole, Averaged(), dice.Between(0, 2)),
            new("Level", VariableKind.Real, Averaged(), dice.Between(0, 1)),
            new("Busy", VariableKind.Flag, Averaged(), dice.Between(0, 1)),
            new("Mode", VariableKind.Phase, Averaged(), dice.Between(0, 2)),
            new("Cells", VariableKind.Array, Averaged(), dice.Between(1, 4)),
            new("Line", VariableKind.Queue, Averaged()),
            new("Load", VariableKind.Computed, Averaged(), Formula: new Binary(make.Operand(), dice.Pick("+", "-", "*"), new Binary(make.Operand(), "+", new Read(dice.Pick("Level", "Count", "B"))))),
            new("Seen", VariableKind.Tally),
            new("Count", VariableKind.Whole, Role.Counter),
            new("Steps", VariableKind.Whole),
            new("Checksum", VariableKind.Real, Role.Result),
        ];
    }
}
