using Compiled.Simulation;

namespace Gallery;

/// <summary>
/// Two types of job share an inspector and a repairer, the first type first. A repaired job is inspected again.
/// From Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, Fig. 6.17, with our own routing.
/// </summary>
[Model(Until = 100_000, Warmup = 1000)]
public partial class InspectionShop
{
    [Parameter] public double[] MeanGap = [10, 15];
    [Parameter] public double[] RepairShare = [0.2, 0.15];
    [Parameter] public double[] ScrapShare = [0, 0.1];

    [TimeAverage] bool Inspecting;
    [TimeAverage] bool Repairing;
    [TimeAverage] readonly int[] ToInspect = new int[2];
    [TimeAverage] readonly int[] ToRepair = new int[2];
    [Counter] readonly int[] Passed = new int[2];
    [Counter] readonly int[] Scrapped = new int[2];
    readonly int[] source = [1, 1];

    [Result] double SecondTypeScrapped => (double)Scrapped[1] / (Scrapped[1] + Passed[1]);

    [Activity(Over = "0..2", If = "source[type] > 0", Duration = "Exp(MeanGap[type])", End = nameof(Created))]
    void Create(int type) => source[type]--;
    void Created(int type) { source[type]++; ToInspect[type]++; }

    [Activity(Over = "0..2", If = "!Inspecting && ToInspect[type] > 0", Duration = "Uniform(2, 4) + type", End = nameof(Inspected))]
    void Inspect(int type) { Inspecting = true; ToInspect[type]--; }

    void Inspected(int type)
    {
        Inspecting = false;
        double verdict = Uniform(0, 1);
        if (verdict < RepairShare[type])
        {
            ToRepair[type]++;
        }
        else if (verdict < RepairShare[type] + ScrapShare[type])
        {
            Scrapped[type]++;
        }
        else
        {
            Passed[type]++;
        }
    }

    [Activity(Over = "0..2", If = "!Repairing && ToRepair[type] > 0", Duration = "Exp(12)", End = nameof(Repaired))]
    void Repair(int type) { Repairing = true; ToRepair[type]--; }
    void Repaired(int type) { Repairing = false; ToInspect[type]++; }
}
