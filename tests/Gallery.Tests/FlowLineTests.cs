namespace Compiled.Simulation.Tests;

public class FlowLineTests
{
    private static readonly string[] IndexedMachines = [.. Enumerable.Range(0, 5).Select(k => $"machines[{k}]")];

    [Fact]
    public void A_workstation_agrees_with_an_independent_simulation() =>
        SingleWorkstation.Replicate(_ => { }, Runs.Of(200)).Reproduces(
            ("machine.Busy", 0.7996m, 0.0005), ("machine.Wait", 95.63m, 0.46), ("machine.Waiting", 3.188m, 0.016), ("machine.Seized", 19_991m, 9));

    [Fact]
    public void A_workstation_meets_the_queueing_formulas() =>
        SingleWorkstation.Replicate(_ => { }, Runs.Long(2_000_000)).Estimates(("machine.Busy", 0.8), ("machine.Wait", 96), ("machine.Waiting", 3.2));

    [Fact]
    public void Assembly_with_rework_agrees_with_an_independent_simulation() =>
        AssemblyWithRework.Replicate(_ => { }, Runs.Of(200)).Reproduces(
            ("assembler.Busy", 0.9410m, 0.0005), ("assembler.Wait", 38.80m, 0.47),
            ("painter.Busy", 0.5998m, 0.0003), ("painter.Wait", 0.1428m, 0.0002),
            ("Job.FlowTime", 53.50m, 0.56), ("Reworks", 0.1764m, 0.0002));

    [Fact]
    public void Rework_loads_the_assembler_but_not_the_painter() =>
        AssemblyWithRework.Replicate(_ => { }, Runs.Long(100_000, warmup: 1000)).Estimates(
            ("assembler.Busy", 16.0 / 17), ("painter.Busy", 0.6), ("Reworks", 3.0 / 17));

    [Fact]
    public void A_packaging_line_as_a_loop_gives_the_published_report() =>
        AssertPackagingReport(PackagingLine.Replicate(_ => { }, Runs.Of(1)), IndexedMachines);

    [Fact]
    public void A_packaging_line_with_its_stages_written_out_gives_the_published_report() =>
        AssertPackagingReport(StagedPackagingLine.Replicate(_ => { }, Runs.Of(1)), ["filler", "capper", "labeler", "sealer", "packer"]);

    [Fact]
    public void A_packaging_line_with_buffers_as_resources_gives_the_published_report() =>
        AssertPackagingReport(BufferedPackagingLine.Replicate(_ => { }, Runs.Of(1)), IndexedMachines);

    [Fact]
    public void A_packaging_line_with_stoppages_agrees_with_an_independent_simulation() =>
        PackagingLine.Replicate(m => m.Stoppages = true, Runs.Of(40) with { Until = 1_000_000 }).Reproduces(
            ("Unit.Out", 79_730m, 230), ("Unit.FlowTime", 376.3m, 1.1), ("DepartureGap", 12.544m, 0.037),
            ("machines[0].State.Adjusting", 0.3343m, 0.0011), ("machines[0].State.Failed", 0.0272m, 0.0023), ("machines[4].State.Failed", 0.0290m, 0.0019),
            ("machines[0].State.Blocked", 0.1205m, 0.0017), ("machines[1].State.Blocked", 0.2402m, 0.0016),
            ("machines[2].State.Blocked", 0.0284m, 0.0019), ("machines[3].State.Blocked", 0.0288m, 0.0019));

    [Fact]
    public void A_line_with_trays_and_cartons_agrees_with_an_independent_simulation()
    {
        var result = CartonLine.Replicate(_ => { }, Runs.Of(80));

        result.Reproduces(
            ("Cartons", 1331.55m, 0.22), ("SinceLastUnit", 91.932m, 0.002), ("SinceFirstUnit", 159.438m, 0.011), ("trays.Wait", 15.002m, 0.003),
            ("filler.Busy", 0.86655m, 0.00014), ("labeler.Busy", 0.66634m, 0.00011), ("packer.Busy", 0.39952m, 0.00007));
        Assert.Equal(91.5, result["SinceLastUnit"].Min, tolerance: 1e-9);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void In_every_run_some_carton_takes_the_least_possible_time(int seed) =>
        Assert.Equal(91.5, CartonLine.Replicate(_ => { }, new RunOptions { Seed = seed })["SinceLastUnit"].Min, tolerance: 1e-9);

    [Fact]
    public void Kits_are_made_of_the_oldest_parts_at_the_pace_of_the_scarcer_kind()
    {
        var result = KitAssembly.Replicate(_ => { }, Runs.Of(1));

        result.Gives(
            ("Kit.Out", 82), ("machine.Busy", 0.745),
            ("partsA.Wait", 88.5), ("partsA.Waiting", 17.666), ("partsB.Wait", 4.5), ("partsB.Waiting", 1.499));
        Assert.Equal((18, 990), (result["FinishedAt"].Min, result["FinishedAt"].Max));
        Assert.Equal((166, 35), (result["partsA.Wait"].Count, result["partsA.Waiting"].Final));
        Assert.Equal((332, 2), (result["partsB.Wait"].Count, result["partsB.Waiting"].Final));
    }

    [Fact]
    public void A_transfer_line_meets_its_Markov_chain()
    {
        var result = TransferLine.Replicate(_ => { }, Runs.Long(100_000, warmup: 1000));

        result.Estimates(
            ("line.Out", 0.694022 * 100_000), ("line.InProgress", 4.237227), ("line.Time", 6.105324),
            ("buffers[0].Busy", 1.291951), ("buffers[1].Busy", 0.501360),
            ("machines[0].State.Busy", 0.694022), ("machines[0].State.Blocked", 0.305978),
            ("machines[1].State.Busy", 0.867527), ("machines[1].State.Blocked", 0.021172), ("machines[1].State.Idle", 0.111301),
            ("machines[2].State.Busy", 0.555217), ("machines[2].State.Idle", 0.444783));
        result["machines[0].State.Idle"].Is(0);
        Assert.Equal(0, BlockedShare(result, "machines[2]"));
    }

    private static void AssertPackagingReport(RunResult result, string[] machines)
    {
        (string, double)[] Row(string figure, double[] values) => [.. machines.Zip(values, (machine, value) => ($"{machine}.{figure}", value))];

        result.Gives(("Unit.Out", 12_497), ("Unit.FlowTime", 239.775546));
        Assert.Equal((30.5, 262.5), (result["Unit.FlowTime"].Min, result["Unit.FlowTime"].Max));
        Assert.Equal((8, 8), (result["DepartureGap"].Min, result["DepartureGap"].Max));
        result.Gives(Row("Seized", [12_511, 12_505, 12_499, 12_498, 12_497]));
        result.Gives(Row("Busy", [1, 0.99952, 0.999885, 0.624895, 0.74982]));
        result.Gives(Row("Waiting", [15.644765, 4.986025, 4.99509, 0, 0]));
        result.Gives(Row("Wait", [124.969427, 39.864054, 39.955716, 0, 0]));
        Assert.Equal([0.186805, 0.374275, 0, 0, 0], machines.Select(machine => Math.Round(BlockedShare(result, machine), 6)));
        Assert.Equal([0, 29, 1, 12_498, 12_498], machines.Select(machine => result[$"{machine}.State.Idle.Period"].Count));
    }

    // A state that a machine is never put in is not reported.
    private static double BlockedShare(RunResult result, string machine) =>
        result.Statistics.SingleOrDefault(statistic => statistic.Name == $"{machine}.State.Blocked")?.Mean ?? 0;
}
