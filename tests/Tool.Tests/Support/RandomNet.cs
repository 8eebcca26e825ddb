using static System.FormattableString;

namespace Compiled.Simulation.Tests.Support;

/// <summary>Seeded nets in which conflicts, simultaneous ends and zero times are common.</summary>
internal static class RandomNet
{
    private static readonly string[] Places = ["a", "waiting room", "\"x > 0\"", "\"Until\"", "Größe", "B[1]"];
    private static readonly string[] Times = ["1", "2", "gap", "1 + Poisson(1)", "Exp(gap)", "Uni(1, 2) + Uni(0, 1)", "1 + a / (1 + a)"];

    public static string Table(int seed)
    {
        var random = new Random(seed);
        string Maybe(double chance, Func<string> text) => random.NextDouble() < chance ? text() : "";
        string Arc(int place) => Maybe(0.25, () => "2*") + Places[place];
        string Any() => Arc(random.Next(Places.Length));
        bool hasPriorities = seed % 3 == 0;
        List<string> rows = ["Supply | | " + string.Join(", ", Places) + " | | | 1 + Poisson(gap) | |"];
        for (int i = 0; i < 8; i++)
        {
            // Tokens move only forward without taking time, and no firing adds to them.
            int from = random.Next(Places.Length - 1);
            bool isImmediate = random.Next(3) == 0;
            string output = Places[random.Next(isImmediate ? from + 1 : 0, Places.Length)];
            rows.Add(Invariant($"t{i} | {Arc(from)}{Maybe(0.5, () => ", " + Any())} | {Maybe(0.8, () => output)} | {Maybe(0.3, Any)} | {Maybe(0.2, Any)} | ")
                + $"{(isImmediate ? "" : Times[random.Next(Times.Length)])} | {Maybe(hasPriorities ? 0.5 : 0, () => "-1")} | {Maybe(0.5, () => Invariant($"{random.Next(1, 4)}"))}");
        }

        return "| Transition | Inputs | Outputs | Inhibitors | Tests | Time | Priority | Weight |\n|-|-|-|-|-|-|-|-|\n" + string.Concat(rows.Select(row => $"| {row} |\n"))
            + Invariant($"| Initial Marking | gap = 2; a = {random.Next(5)}; waiting room = 3; Warmup = 20; Scan = {(seed % 2 == 0 ? "ThreePhase" : "AfterEachEvent")} |\n");
    }
}
