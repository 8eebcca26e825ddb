using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// <see cref="ServiceStation"/> as activities. A shift is an activity too, since only an event can wake a scan.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Table 6.15, corrected.
/// </summary>
[Model(Until = 1440, Scan = Scan.AfterEachEvent)]
public partial class RosteredStation
{
    [Parameter] public double[] Rates = [0, 0, 0, 0.02, 0.10, 0.30, 0.40, 0.50, 0.40, 0.10, 0.02, 0];
    [Parameter] public int[] Roster = [0, 0, 0, 0, 3, 3, 3, 5, 3, 1, 1, 0];
    [Parameter] public double PeakRate = 0.5;

    [TimeAverage] int Q;
    [Counter] int Arrived;
    [Counter] int Completed;
    int road = 1, clock = 1;
    int shift;
    int busy;

    [Activity(If = "clock > 0", Duration = "120", End = nameof(ShiftOver))]
    void Shift() => clock--;
    void ShiftOver() { clock++; shift = (shift + 1) % Roster.Length; }

    // Thinning: cars pass at the peak rate, and the rate at that moment decides who turns in.
    [Activity(If = "road > 0", Duration = "Exp(1 / PeakRate)", End = nameof(Passed))]
    void Approach() => road--;

    void Passed()
    {
        road++;
        if (Bernoulli(Rates[shift] / PeakRate))
        {
            Q++;
            Arrived++;
        }
    }

    [Activity(If = "Q > 0 && busy < Roster[shift]", Duration = "Exp(9)", End = nameof(Processed))]
    void Process() { busy++; Q--; }
    void Processed() { busy--; Completed++; }
}
