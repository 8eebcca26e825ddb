namespace Compiled.Simulation.Tests.Harness;

/// <summary>A run with its trace: a row per routine, and in it a cell per heading.</summary>
internal sealed record TracedRun(RunResult Result, IReadOnlyList<Dictionary<string, string>> Rows)
{
    public static TracedRun Of(LoadedProject project, string model, RunOptions options)
    {
        string path = Path.GetTempFileName();
        try
        {
            RunResult result = project.Run(model, options with { Trace = path });
            using var parser = new Microsoft.VisualBasic.FileIO.TextFieldParser(path) { Delimiters = [","] };
            string[] headings = parser.ReadFields();
            List<Dictionary<string, string>> rows = [];
            while (parser.ReadFields() is { } cells)
            {
                Assert.Equal(headings.Length, cells.Length);
                rows.Add(headings.Zip(cells).ToDictionary());
            }

            return new TracedRun(result, rows);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
