using System.Runtime.CompilerServices;

namespace Benchmarks.SingleQueue;

/// <summary>
/// The fastest event simulation of this one queue that we can write: two clocks in place of an event list,
/// variates drawn in blocks, and an inner loop that keeps its state in registers and makes no call.
/// </summary>
/// <remarks>
/// It still takes the events one by one in order of time. Lindley's recursion would give the times in system
/// sooner, but it is a formula for this queue and not a simulation of its events.
/// </remarks>
internal sealed class HandTunedSimulator
{
    private const int BlockSize = 512;

    // Both are indexed by customer number, modulo their length.
    private double[] arrivalTimes = new double[BlockSize];
    private double[] serviceTimes = new double[BlockSize];

    private readonly double[] gaps = new double[BlockSize];
    private long arrived;
    private long served;
    private double nextArrival;
    private double nextDeparture = double.PositiveInfinity;
    private double lastChange;
    private double area;
    private long minLength = long.MaxValue;
    private long maxLength = long.MinValue;
    private double minTime = double.PositiveInfinity;
    private double maxTime = double.NegativeInfinity;

    // Times are summed about a centre that follows their mean, which is stable without a division per customer.
    private double centre;
    private double deviations;
    private double squares;

    public static QueueStatistics Simulate(int seed, double until) => new HandTunedSimulator().Run(new ExponentialBlocks(seed), until);

    private QueueStatistics Run(ExponentialBlocks random, double until)
    {
        do
        {
            if (arrived - served + BlockSize > arrivalTimes.Length)
            {
                // Two copies in a row keep every customer at its number modulo the new length.
                arrivalTimes = [.. arrivalTimes, .. arrivalTimes];
                serviceTimes = [.. serviceTimes, .. serviceTimes];
            }

            random.Fill(gaps, Workload.MeanGap);
            random.Fill(serviceTimes.AsSpan((int)(arrived % serviceTimes.Length), BlockSize), Workload.MeanService);
            RunBlock(until);
            Recentre();
        }
        while (Math.Min(nextArrival, nextDeparture) <= until);

        long length = Math.Max(arrived - served - 1, 0);
        area += length * (until - lastChange);
        return new(area / until, Math.Min(minLength, length), Math.Max(maxLength, length), served, centre, squares / (served - 1), minTime, maxTime);
    }

    /// <summary>Runs events until the block of gaps is used up or the run is over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void RunBlock(double until)
    {
        fixed (double* arrivals = arrivalTimes, services = serviceTimes, firstGap = gaps)
        {
            long mask = arrivalTimes.Length - 1;
            double* gap = firstGap;
            long tail = arrived, head = served, shortest = minLength, longest = maxLength;
            double arrival = nextArrival, departure = nextDeparture, last = lastChange, sum = area;
            double mean = centre, first = deviations, second = squares, least = minTime, most = maxTime;

            while (true)
            {
                long length = tail - head - 1;
                double now = double.MinNative(arrival, departure);
                bool departs = departure <= arrival;
                if (now > until)
                {
                    break;
                }

                // Done before the unpredictable branch, so that a wrong guess does not throw it away.
                long waiting = length & ~(length >> 63);
                sum += waiting * (now - last);
                if ((waiting > longest || waiting < shortest) && now > last)
                {
                    longest = Math.Max(longest, waiting);
                    shortest = Math.Min(shortest, waiting);
                }

                last = now;
                if (departs)
                {
                    double time = now - arrivals[head++ & mask];
                    departure = length > 0 ? now + services[head & mask] : double.PositiveInfinity;
                    least = double.MinNative(least, time);
                    most = double.MaxNative(most, time);
                    first += time - mean;
                    second += (time - mean) * (time - mean);
                }
                else
                {
                    arrivals[tail++ & mask] = now;
                    arrival = now + *gap++;
                    if (length < 0)
                    {
                        departure = now + services[head & mask];
                    }

                    if ((tail & (BlockSize - 1)) == 0)
                    {
                        break;
                    }
                }
            }

            (arrived, served, minLength, maxLength) = (tail, head, shortest, longest);
            (nextArrival, nextDeparture, lastChange, area) = (arrival, departure, last, sum);
            (deviations, squares, minTime, maxTime) = (first, second, least, most);
        }
    }

    private void Recentre()
    {
        double shift = deviations / Math.Max(served, 1);
        centre += shift;
        squares -= shift * deviations;
        deviations = 0;
    }
}
