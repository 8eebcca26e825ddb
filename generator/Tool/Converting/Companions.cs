using Compiled.Simulation.Compiler.Readers.Sheets;
using Compiled.Simulation.Compiler.Readers.Tables;
using Compiled.Simulation.Tool.Building;

namespace Compiled.Simulation.Tool.Converting;

/// <summary>Says which other files a converted model needs, and would not find by itself.</summary>
internal static class Companions
{
    public static IEnumerable<string> NotesFor(string output, TableFile table, ModelSources sources)
    {
        string[] halves = [.. sources.Code.Select(tree => tree.FilePath)];
        if (ModelSources.IsCode(output))
        {
            return halves.Select(half => $"The class also needs {half}. Name both files when you run it.");
        }

        (string from, string to) = (Path.GetDirectoryName(table.Path)!, Path.GetDirectoryName(output)!);
        IEnumerable<string> data = from == to ? [] : NamedFiles.Of(table).Where(File.Exists)
            .Select(named => $"The model reads {named}, which was not copied. Put it at {Path.GetFullPath(Path.GetRelativePath(from, named), to)}.");
        string name = TableNames.ClassOf(output);
        IEnumerable<string> code = from == to && name == TableNames.ClassOf(table.Path) ? [] : halves
            .Select(half => $"The model needs {half}, which was not copied. Put it beside the new table as {name}.cs, with 'partial class {name}'.");
        return data.Concat(code);
    }
}
