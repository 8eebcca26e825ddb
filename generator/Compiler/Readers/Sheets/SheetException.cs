using Compiled.Simulation.Compiler.Diagnostics;

namespace Compiled.Simulation.Compiler.Readers.Sheets;

/// <summary>Ends the reading of a file. <see cref="SheetReader"/> turns it into the file's problem.</summary>
internal sealed class SheetException(Problem problem) : Exception(problem.Message)
{
    public Problem Problem { get; } = problem;
}
