namespace Compiled.Simulation.Compiler.Readers.Sheets.Markdown;

/// <summary>Pairs the backticks in a stretch of text.</summary>
internal readonly struct CodeSpans(string text, int end)
{
    // A search fails only from the last run of its length, so this bound keeps the pairing linear.
    private const int MostMarks = 3;

    /// <summary>How many backticks start at a position, and where as many close them.</summary>
    public (int Marks, int? Close) At(int open)
    {
        int marks = RunAt(open);
        for (int at = open + marks; at < end && marks <= MostMarks;)
        {
            int run = RunAt(at);
            if (run == marks)
            {
                return (marks, at);
            }

            at += Math.Max(run, 1);
        }

        return (marks, null);
    }

    private int RunAt(int start)
    {
        int at = start;
        while (at < end && text[at] == '`')
        {
            at++;
        }

        return at - start;
    }
}
