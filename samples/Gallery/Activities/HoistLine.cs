using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// A plating line, in which one hoist lifts each job from tank to tank in a fixed sequence. Station 0 is the input. A job
/// that the hoist is late for overstays in its tank. <c>compiled cycle-time</c> gives the line's pace without a run.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Eqs. 10.2 and 10.3, and Fig. 10.23.
/// </summary>
[Model(Until = 1000)]
public partial class HoistLine
{
    [Parameter] public double[] SoakTimes = [34, 34, 34];

    /// <summary>The stations in the order that the hoist empties them. With 1, 3, 0, 2 the line holds two jobs instead of three.</summary>
    [Parameter] public int[] Sequence = [3, 2, 1, 0];

    /// <summary>The time to unload, carry and load.</summary>
    [Parameter] public double LiftTime = 9;
    [Parameter] public double MoveTime = 2;
    [Counter] int Dropped;

    /// <summary>By how long the latest job overstayed, for each tank.</summary>
    [Result] double[] Overstay = [];

    int[] nextStation = [], hoistAt = [], leaving = [], loaded = [], soaked = [];
    double[] soakedAt = [];

    int Tanks => SoakTimes.Length;

    [Start]
    void Fill()
    {
        (nextStation, hoistAt, leaving, loaded, soaked) = (new int[Tanks + 1], new int[Tanks + 1], new int[Tanks + 1], new int[Tanks + 1], new int[Tanks + 1]);
        (Overstay, soakedAt) = (new double[Tanks], new double[Tanks + 1]);
        hoistAt[Sequence[0]] = 1;

        // A tank starts with a job if it is emptied before it is filled.
        bool[] isFilled = new bool[Tanks + 2];
        for (int step = 0; step <= Tanks; step++)
        {
            int station = Sequence[step];
            nextStation[station] = Sequence[(step + 1) % (Tanks + 1)];
            soaked[station] = isFilled[station] ? 0 : 1;
            isFilled[station + 1] = true;
        }
    }

    [Activity(Over = "0..(Tanks + 1)", If = "hoistAt[k] > 0 && (k == 0 || soaked[k] > 0)", Duration = "LiftTime", End = nameof(Lifted))]
    void Lift(int k)
    {
        hoistAt[k]--;
        if (k == 0) return;
        soaked[k]--;
        Overstay[k - 1] = Now - soakedAt[k];
    }

    void Lifted(int k)
    {
        leaving[k]++;
        if (k < Tanks) loaded[k + 1]++;
        else Dropped++;
    }

    [Activity(Over = "0..(Tanks + 1)", If = "leaving[k] > 0", Duration = "MoveTime", End = nameof(Moved))]
    void Move(int k) => leaving[k]--;
    void Moved(int k) => hoistAt[nextStation[k]]++;

    [Activity(Over = "1..(Tanks + 1)", If = "loaded[k] > 0", Duration = "SoakTimes[k - 1]", End = nameof(Soaked))]
    void Soak(int k) => loaded[k]--;
    void Soaked(int k) { soaked[k]++; soakedAt[k] = Now; }
}
