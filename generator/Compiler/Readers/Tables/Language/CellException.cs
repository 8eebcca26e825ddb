using System.Diagnostics.CodeAnalysis;
using Compiled.Simulation.Compiler.Diagnostics;

namespace Compiled.Simulation.Compiler.Readers.Tables.Language;

/// <summary>Abandons one cell or statement at its first error.</summary>
[SuppressMessage("Design", "CA1064", Justification = "It never leaves the table reader.")]
internal sealed class CellException(Problem problem) : Exception(problem.Message)
{
    public Problem Problem { get; } = problem;
}
