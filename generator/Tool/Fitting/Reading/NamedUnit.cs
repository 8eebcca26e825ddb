namespace Compiled.Simulation.Tool.Fitting;

/// <summary>A unit of time.</summary>
internal sealed record NamedUnit(string Name, double Seconds)
{
    public static readonly NamedUnit Millisecond = new("millisecond", 0.001);
    public static readonly NamedUnit Second = new("second", 1);
    public static readonly NamedUnit Minute = new("minute", 60);
    public static readonly NamedUnit Hour = new("hour", 3600);
    public static readonly NamedUnit Day = new("day", 86_400);
    public static readonly NamedUnit Week = new("week", 604_800);

    public static NamedUnit? Named(string word) => word.TrimEnd('.').ToLowerInvariant() switch
    {
        "ms" or "millisecond" or "milliseconds" => Millisecond,
        "s" or "sec" or "secs" or "second" or "seconds" => Second,
        "m" or "min" or "mins" or "minute" or "minutes" => Minute,
        "h" or "hr" or "hrs" or "hour" or "hours" => Hour,
        "d" or "day" or "days" => Day,
        "w" or "week" or "weeks" => Week,
        _ => null,
    };
}
