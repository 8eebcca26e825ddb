using Compiled.Simulation.Tests.Reference;

namespace Compiled.Simulation.Tests.RandomModels;

/// <summary>Agreement on random models means little unless those models meet the hard cases.</summary>
public class PopulationTests
{
    internal static readonly Dictionary<string, (int Least, Func<RandomModel, bool> Has)> Cases = new()
    {
        ["a tie between kinds, settled by order"] = (60, model => Ties(model).Any(tie => tie.First.Priority == tie.Second.Priority && tie.First.Event != tie.Second.Event)),
        ["a tie settled by priority"] = (30, model => Ties(model).Any(tie => tie.First.Priority < tie.Second.Priority)),
        ["a tie between huge priorities"] = (5, model => Ties(model).Any(tie => tie.First.Priority > 32_767 && tie.First.Priority < tie.Second.Priority)),
        ["cancels that remove events"] = (20, model => model.Run.Cancelled >= 5),
        ["cancels in a crowd"] = (3, model => model.Run.Cancelled >= 20 && model.MostPending >= 100),
        ["hundreds pending"] = (15, model => model.MostPending >= 200),
        ["at most three pending"] = (15, model => model.MostPending <= 3),
        ["an event exactly at the warm-up"] = (20, model => model.Description.Warmup > 0 && Occurrences(model).Any(run => run.Time == model.Description.Warmup)),
        ["an event exactly at the end"] = (5, model => Occurrences(model).Any(run => run.Time == model.Description.Until)),
        ["a stop with events still due"] = (15, model => model.Run.Stopped && model.Run.Pending.Any(next => next.Time == model.Run.State.Now)),
        ["running out of events with no until"] = (15, model => model.Description.Until is null && !model.Run.Stopped),
        ["one kind of event"] = (10, model => model.Description.Events.Count == 1),
        ["eight kinds that all run"] = (15, model => Occurrences(model).DistinctBy(run => run.Event).Count() >= 8),
        ["more than twelve kinds"] = (10, model => model.Description.Events.Count > 12),
        ["several arguments"] = (30, model => Occurrences(model).Any(run => run.Arguments.Length > 1)),
        ["an averaged array that changes length"] = (5, model => model.Statistics.ContainsKey($"Cells[{model.Run.State.Lists["Cells"].Count}]")),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void Enough_models_have(string name) =>
        Assert.InRange(Population.Batches.SelectMany(Population.Batch).Count(Cases[name].Has), Cases[name].Least, int.MaxValue);

    private static IEnumerable<Occurrence> Occurrences(RandomModel model) => model.Run.Trace.Skip(1).Select(row => row.Occurrence);

    private static IEnumerable<(Occurrence First, Occurrence Second)> Ties(RandomModel model) =>
        Occurrences(model).Zip(Occurrences(model).Skip(1)).Where(pair => pair.First.Time == pair.Second.Time);
}
