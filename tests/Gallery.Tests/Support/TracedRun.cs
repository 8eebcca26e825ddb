using System.Globalization;

namespace Compiled.Simulation.Tests;

/// <summary>A run and the trace that it wrote.</summary>
internal sealed class TracedRun
{
    private readonly string[] header;
    private readonly string[] start;
    private readonly string[][] rows;

    public TracedRun(Func<RunOptions, RunResult> run, double? until = null)
    {
        string path = Path.GetTempFileName();
        try
        {
            Result = run(new RunOptions { Until = until, Trace = path });
            string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
            header = lines[0];
            start = lines[1];
            rows = lines[2..];
        }
        finally
        {
            File.Delete(path);
        }
    }

    public RunResult Result { get; }

    /// <summary>Each event after the start routine, as <c>Load 3</c> or <c>Ring(1) 2</c>.</summary>
    public string[] Steps => [.. rows.Select(row => row[2] == "" ? $"{row[1]} {row[0]}" : $"{row[1]}({row[2]}) {row[0]}")];

    /// <summary>A variable's value after each event.</summary>
    public double[] Column(string name) => [.. rows.Select(row => Parse(row[Array.IndexOf(header, name)]))];

    /// <summary>Each new value that a variable takes after the start routine, and when, as <c>Idle 12</c>.</summary>
    public string[] Changes(string name)
    {
        int column = Array.IndexOf(header, name);
        return [.. rows.Where((row, i) => row[column] != (i == 0 ? start : rows[i - 1])[column]).Select(row => $"{row[column]} {row[0]}")];
    }

    public double[] TimesOf(string eventName) => [.. rows.Where(row => row[1] == eventName).Select(row => Parse(row[0]))];

    private static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
