using System.ComponentModel;

namespace Compiled.Simulation.CompilerServices;

/// <summary>Makes the accumulators of an array.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ArrayAverages
{
    /// <summary>For an array of numbers, bools or queues.</summary>
    public static ArrayAverages<TimeAverage> OfNumbers() => new(
        start => new TimeAverage(start),
        (cell, now) =>
        {
            cell.Close(0, now);
            return cell;
        });

    /// <summary>For an array of an enum with these members.</summary>
    public static ArrayAverages<TimeShares> OfShares(string[] names, long[] values) => new(
        start =>
        {
            var cell = new TimeShares(names, values);
            cell.Restart(start);
            return cell;
        },
        (cell, now) =>
        {
            cell.Close(0, now);
            return cell;
        });
}
