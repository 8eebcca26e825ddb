using System.Diagnostics;
using static System.FormattableString;

namespace Compiled.Simulation.Hosting;

/// <summary>What standard error shows while a run goes on: a progress bar, and a note if nothing will end the run.</summary>
internal sealed class StatusLine : IProgress<RunProgress>, IDisposable
{
    private const int BarWidth = 20;

    private readonly object gate = new();
    private readonly Terminal terminal;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Timer? endlessTimer;
    private int drawn;
    private bool seenToEnd;

    public StatusLine(Terminal terminal, bool mayBeEndless)
    {
        this.terminal = terminal;
        endlessTimer = mayBeEndless ? new Timer(_ => NoteEndless(), null, terminal.EndlessAfter, Timeout.InfiniteTimeSpan) : null;
    }

    public void Report(RunProgress value)
    {
        lock (gate)
        {
            seenToEnd |= value.Finished > 0;
            if (terminal.ShowsProgress && Stopwatch.GetElapsedTime(started) >= terminal.ProgressAfter)
            {
                string line = Describe(value).PadRight(drawn);
                terminal.Error.Write("\r" + line);
                drawn = line.Length;
            }
        }
    }

    public void Dispose()
    {
        endlessTimer?.Dispose();
        lock (gate)
        {
            seenToEnd = true;
            Erase();
        }
    }

    private static string Describe(RunProgress progress)
    {
        int filled = (int)(progress.Fraction * BarWidth);
        string bar = progress.Fraction > 0 ? Invariant($"[{new string('#', filled),-BarWidth}] {(int)(progress.Fraction * 100),3}%  ") : "";
        string replications = progress.Replications > 1 ? Invariant($"{progress.Finished}/{progress.Replications} runs  ") : "";
        return Invariant($"{bar}{replications}{progress.Events:N0} events");
    }

    private void NoteEndless()
    {
        lock (gate)
        {
            if (!seenToEnd)
            {
                Erase();
                terminal.Error.WriteLine("note: This run has no end time and no stop, so it goes on for as long as it has events. Press Ctrl+C to end it, and give --until.");
            }
        }
    }

    private void Erase()
    {
        if (drawn > 0)
        {
            terminal.Error.Write($"\r{new string(' ', drawn)}\r");
            drawn = 0;
        }
    }
}
