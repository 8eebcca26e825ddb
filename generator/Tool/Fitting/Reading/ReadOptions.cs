namespace Compiled.Simulation.Tool.Fitting;

/// <summary>What the command line says about the data. Null leaves it to the data to show.</summary>
/// <param name="Column">A heading, a number, a letter, or "all".</param>
/// <param name="Sheet">A workbook's sheet.</param>
/// <param name="WantsTimes">Whether the values are times of arrivals.</param>
internal sealed record ReadOptions(string? Column, string? Sheet, bool WantsTimes)
{
    public NamedUnit? Unit { get; init; }

    /// <summary>"m:ss" or "h:mm".</summary>
    public string? Clock { get; init; }

    /// <summary>"dmy", "mdy", "ymd", or "serial" for a spreadsheet's numbers of days.</summary>
    public string? DateOrder { get; init; }

    public bool? UsesDecimalCommas { get; init; }
}
