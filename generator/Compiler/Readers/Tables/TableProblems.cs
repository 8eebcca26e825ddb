using Compiled.Simulation.Compiler.Diagnostics;
using Compiled.Simulation.Compiler.Readers.Tables.Language;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Compiler.Readers.Tables;

/// <summary>Collects a table's problems, so that one bad cell does not hide the next.</summary>
internal sealed class TableProblems(CancellationToken cancellation)
{
    // Beyond this the file is probably no model at all, and more errors would only cost time.
    private const int MostErrors = 50;

    private int errors;

    public List<Problem> All { get; } = [];

    public bool HasErrors => errors > 0;

    public void Add(Problem problem)
    {
        if (!problem.IsError || errors++ < MostErrors)
        {
            All.Add(problem);
        }
    }

    public void Add(DiagnosticDescriptor rule, Stretch at, string message) => Add(new Problem(rule, at.Place, message));

    /// <summary>Runs one step, and notes its error if it has one.</summary>
    public void Try(Action step)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            (errors < MostErrors ? step : null)?.Invoke();
        }
        catch (CellException error)
        {
            Add(error.Problem);
        }
    }
}
