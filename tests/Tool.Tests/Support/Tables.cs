namespace Compiled.Simulation.Tests.Support;

/// <summary>Table models that several tests share.</summary>
internal static class Tables
{
    /// <summary>Has prose, stacked edges, a comment column, text that needs escaping everywhere, and two data tables.</summary>
    public const string Line = """
        # Zwei Stationen

        Jobs visit both stations,
        in the order of their route.

        | Event | State Change | Condition | Delay | Parameter | Priority | Destination | Comment |
        |---|---|---|---|---|---|---|---|
        | Initialize | Until = 200; Done = 0; For k = 1~2 { Q[k] = 0; M[k] = 1 } | | | | | Arrive | =SUM(A1:A2) |
        | Arrive | | -<br>- | Exp(10)<br>0 | -<br>1 | | Arrive<br>Enter | "Größe"; a\\b \`c\` \<br> \&amp; |
        | Enter(k) | Q[k]++ | M[k] ≥ 1 \|\| Q[k] < 0 | 0 | k | -1 | Load | 'tis \*so\* |
        | Load(k) | Q[k]--; M[k]-- | | 2*Exp(mean[k])*scale[1, k] | k | | Unload | @home |
        | Unload(k) | M[k]++;<br>Done += (k ≡ 2) | Q[k] > 0 | 0 | k | -1 | Load | 007 |
        | | | k < 2 | 0 | k + 1 | | Enter | |

        ## Means

        Measured in May.

        | k | mean |
        |---|---|
        | 1 | 1.5 |
        | 2 | 2.50 |

        ## scale[i, k]

        | | 1 | 2 |
        |---|---|---|
        | 1 | 1 | 0.5 |
        | 2 | 3 | 4 |

        That is all.
        """;

    public static string ClockWithDataFile => Clock("gap[1]", "; Read {gap[k]}");

    /// <summary>Ticks 11 times if the delay is 1.</summary>
    public static string Clock(string delay = "1", string setUp = "") => $"""
        Event,State Change,Delay,Destination
        Initialize,"Ticks = 0; Until = 10{setUp}",,Tick
        Tick,Ticks++,{delay},Tick

        """;
}
