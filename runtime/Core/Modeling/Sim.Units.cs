using Compiled.Simulation.CompilerServices;

namespace Compiled.Simulation;

public static partial class Sim
{
    /// <summary>A number of milliseconds in the model's <see cref="ModelAttribute.TimeUnit"/>.</summary>
    public static double Milliseconds(double count) => InModelTime(count, TimeUnit.Milliseconds);

    /// <summary>A number of seconds in the model's <see cref="ModelAttribute.TimeUnit"/>.</summary>
    public static double Seconds(double count) => InModelTime(count, TimeUnit.Seconds);

    /// <summary>A number of minutes in the model's <see cref="ModelAttribute.TimeUnit"/>.</summary>
    public static double Minutes(double count) => InModelTime(count, TimeUnit.Minutes);

    /// <summary>A number of hours in the model's <see cref="ModelAttribute.TimeUnit"/>.</summary>
    public static double Hours(double count) => InModelTime(count, TimeUnit.Hours);

    /// <summary>A number of days in the model's <see cref="ModelAttribute.TimeUnit"/>.</summary>
    public static double Days(double count) => InModelTime(count, TimeUnit.Days);

    private static double InModelTime(double count, TimeUnit unit)
    {
        ModelInfo model = RunContext.Required.Model.Info;
        double LengthOf(TimeUnit of) => of switch
        {
            TimeUnit.Milliseconds => 1,
            TimeUnit.Seconds => 1000,
            TimeUnit.Minutes => 60_000,
            TimeUnit.Hours => 3_600_000,
            TimeUnit.Days => 3_600_000 * model.HoursPerDay,
            _ => throw Cells.Fault($"{unit}() needs to know the model's unit of time. Give it one: [Model(TimeUnit = TimeUnit.Minutes)]."),
        };

        (double from, double to) = (LengthOf(unit), LengthOf(model.TimeUnit));
        return from >= to ? count * (from / to) : count / (to / from);
    }
}
