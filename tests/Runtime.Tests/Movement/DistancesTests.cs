namespace Compiled.Simulation.Tests.Movement;

public class DistancesTests
{
    [Fact]
    public void An_entry_serves_both_directions_unless_both_are_given()
    {
        var table = new Distances(("A", "B", 1), ("B", "C", 2), ("C", "B", 5));

        Assert.Equal([1, 1, 2, 5, 0], [table["A", "B"], table["b", "a"], table["B", "C"], table["C", "B"], table["C", "C"]]);
        Assert.Equal(["C", "B"], table.Path("c", "b"));
    }

    [Fact]
    public void Shortest_paths_agree_with_Floyd_and_Warshall() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        const int Size = 8;
        var random = new Random(seed);
        (int From, int To)[] pairs = [.. from a in Enumerable.Range(0, Size) from b in Enumerable.Range(0, Size) select (a, b)];
        var links = pairs.ToDictionary(pair => pair, pair => pair.From == pair.To ? 0 : (pair.From + 1) % Size == pair.To || random.Next(4) == 0 ? random.Next(20) : double.PositiveInfinity);
        var shortest = links.ToDictionary();
        for (int via = 0; via < Size; via++)
        {
            Array.ForEach(pairs, pair => shortest[pair] = Math.Min(shortest[pair], shortest[(pair.From, via)] + shortest[(via, pair.To)]));
        }

        var network = Distances.Network([], links.Where(link => double.IsFinite(link.Value)).Select(link => ($"{link.Key.From}", $"{link.Key.To}", link.Value)));

        Assert.All(pairs, pair =>
        {
            int[] path = [.. network.Path($"{pair.From}", $"{pair.To}").Select(station => station[0] - '0')];
            Assert.Equal(shortest[pair], network[$"{pair.From}", $"{pair.To}"]);
            Assert.Equal((pair, shortest[pair]), ((path[0], path[^1]), path.Zip(path.Skip(1)).Sum(link => links[link])));
        });
    });

    [Fact]
    public void Mistakes_are_named()
    {
        static void Fails(string message, Func<object> use) => Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(use).Message, StringComparison.Ordinal);
        var table = new Distances(("Dock", "Mill", 1), ("Mill", "Paint", 2));

        Fails("no station 'Mil'. Did you mean 'Mill'?", () => table["Dock", "Mil"]);
        Fails("from 'Dock' to 'Paint' is missing", () => table["Dock", "Paint"]);
        Fails("No path leads from 'B' to 'A'", () => Distances.Network([], [("A", "B", 1)]).Path("B", "A"));
        Fails("not negative", () => new Distances(("A", "B", -1)));
        Fails("given twice", () => new Distances(("A", "B", 1), ("a", "b", 2)));
        Fails("to itself", () => new Distances(("A", "A", 1)));
        Fails("two routings", () => new Routings(("Gear", 1, []), ("gear", 1, [])));
        Fails("no routing for 'Gaer'", () => new Routings(("Gear", 1, []))["Gaer"]);
        Fails("'Gear' does not fit the layout", () => new Routings(("Gear", 1, [new("Paint")])).On(table, from: "Dock"));
    }
}
