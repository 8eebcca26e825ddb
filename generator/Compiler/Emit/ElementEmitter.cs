using Compiled.Simulation.Compiler.Graph;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the methods through which copied code reaches an element that it is about to change.</summary>
internal static class ElementEmitter
{
    public static void Write(CodeWriter writer, Emission emission, AverageEmitter averages)
    {
        Dictionary<string, Statistic> averaged = emission.Graph.Statistics.Where(statistic => statistic.IsTrackedArray).ToDictionary(statistic => statistic.Name);
        foreach (Variable array in averaged.Values.Select(statistic => statistic.Variable).Union(emission.Graph.WatchedArrays))
        {
            string[] indices = array.Rank switch { 1 => ["i"], 2 => ["row", "column"], _ => ["plane", "row", "column"] };
            string parameters = string.Join(", ", indices.Concat(emission.Graph.WatchedArrays.Contains(array) ? ["direction"] : []).Select(name => "int " + name));
            using (writer.Member(Names.Inline, $"private ref {array.ElementType} {emission.Names.Element(array.Name)}({array.ElementType}[{new string(',', array.Rank - 1)}] array, {parameters})"))
            {
                writer.Line($"ref {array.ElementType} element = ref array[{string.Join(", ", indices)}];");
                writer.Lines(averaged.TryGetValue(array.Name, out Statistic? average) ? averages.BeforeElementChanges(average) : []);
                writer.Lines(Wakes.OfElement(emission, array.Name, indices, "direction"));
                writer.Line("return ref element;");
            }
        }
    }
}
