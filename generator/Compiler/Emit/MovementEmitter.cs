using Compiled.Simulation.Compiler.Readers.Movement;

namespace Compiled.Simulation.Compiler.Emit;

/// <summary>Writes the code that hands a project's distance and routing files to the runtime.</summary>
internal static class MovementEmitter
{
    /// <param name="folder">The project's, if it is known. The program gets no more of a path than lies below it.</param>
    public static GeneratedFile Emit(IEnumerable<MovementFile> files, string? folder)
    {
        CodeWriter writer = CodeWriter.ForFile();
        writer.Lines(Names.Aliases);
        using (writer.Member("internal static class __CompiledMovementTables"))
        using (writer.Member("[__jit::ModuleInitializer]", "internal static void Add()"))
        {
            foreach (MovementFile file in files)
            {
                string path = folder is { Length: > 0 } && file.Path.StartsWith(folder, StringComparison.Ordinal) ? file.Path[folder.Length..] : Path.GetFileName(file.Path);
                writer.Line($"{Names.Runtime}MovementFiles.Add({Literals.Of(path.Replace('\\', '/').TrimStart('/'))}, [{string.Join(", ", file.Sheets.Select(Literals.Of))}]);");
            }
        }

        return new GeneratedFile("Compiled-MovementTables.g.cs", writer.ToString());
    }
}
