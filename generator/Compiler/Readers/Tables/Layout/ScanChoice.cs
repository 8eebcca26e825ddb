using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;

namespace Compiled.Simulation.Compiler.Readers.Tables.Layout;

/// <summary>Works out a table's scanning rule from its <c>Scan</c> setting and its columns.</summary>
internal static class ScanChoice
{
    /// <param name="setup">The statements that run at the start.</param>
    /// <param name="hasList">Whether there is an Influenced Activity column.</param>
    public static TableScan Of(IEnumerable<Statement> setup, bool hasList)
    {
        Stretch[] settings = [.. setup.OfType<Assignment>().Where(set => set is { Symbol: "=", Targets: [Mention { Name: "Scan" }] }).Select(set => set.Value.At)];
        if (settings.Length > 1)
        {
            throw settings[1].Error($"Scan is also set in cell {settings[0].Place.Cell}.");
        }

        return (settings is [var setting] ? setting.Word : "aftereachevent") switch
        {
            "threephase" => TableScan.ThreePhase,
            "aftereachevent" or "candidatelist" when hasList => TableScan.CandidateList,
            "aftereachevent" or "all" => TableScan.AfterEachEvent,
            "candidatelist" => throw settings[0].Error("A candidate list needs an Influenced Activity column.", Rules.UnfitForScan),
            _ => throw settings[0].Error("Scan is ThreePhase, AfterEachEvent, CandidateList or All."),
        };
    }

    /// <summary>Throws if the rule would ignore a cell of the activity.</summary>
    public static void Check(TableActivity activity, TableScan scan)
    {
        if (scan == TableScan.CandidateList && (activity.Priority != 0 || activity.Weight is not null))
        {
            throw (activity.Priority != 0 ? activity.Cells.Priority : activity.Cells.Weight).Error(
                "The order of the Influenced Activity column decides here, so priorities and weights would do nothing. Set 'Scan = All' in the footer, or remove that column.", Rules.UnfitForScan);
        }

        if (activity is { Weight: not null, Parameters.Count: > 0 })
        {
            throw activity.Cells.Weight.Error("An activity with parameters cannot have a weight. Give each alternative a row of its own.", Rules.UnfitForScan);
        }
    }
}
