namespace Compiled.Simulation.Tests.Support;

/// <summary>Activity tables to convert. The systems are from Choi and Kang, Modeling and Simulation of Discrete-Event Systems, chapters 6 and 10.</summary>
internal static class ActivityTables
{
    public static readonly Dictionary<string, string> All = new()
    {
        ["two-servers"] = Listed(
            "C = 1, M = 2, Q = 0, Until = 30",
            "Create",
            "Create | C > 0 | C-- | 2 | Created | | | C++ | Create",
            " | | | | | | | Q++ | Process",
            "Process | M > 0 & Q > 0 | M--; Q-- | 5 | Processed | | | M++ | Process"),
        ["backlog"] = Listed("M = 2, Q = 3, Out = 0", "Process, Process", "Process | M > 0 & Q > 0 | M--; Q-- | 5 | Processed | | | M++; Out++ | Process"),
        ["repair-shop"] = Listed(
            "C = 1, T = 3, R = 2, Q1 = Q2 = Q3 = 0, Until = 60",
            "Create",
            "Create | C > 0 | C-- | 3 | Created | | | C++; Q1++ | Create, Fasten",
            "Fasten | Q1 > 0 & T > 0 | Q1--; T-- | 4 | Fastened | | | Q2++ | Inspect",
            "Inspect | Q2 > 0 & R > 0 | Q2--; R-- | 2 | Inspected | | | Q3++ | Repair",
            " | | | | | | | T++ | Fasten",
            "Repair | Q3 > 0 | Q3-- | 6 | Repaired | | | R++ | Inspect"),
        ["slow-first"] = Listed(
            "C = F = S = 1, Q = 0, gap = 4, Until = 400",
            "Create",
            "Create | C > 0 | C-- | Exp(gap) | Created | | | C++; Q += 2 | Create, Slow, Fast",
            "Fast | Q > 0 & F > 0 | Q--; F-- | Uni(1, 2) + Uni(0, 1) | | | | F++ | Fast",
            "Slow | Q > 0 & S > 0 | Q--; S-- | 7 | | | | S++ | Slow"),
        ["tandem-line"] = Listed(
            "C = 1, n = 3, B(k) = 0 for k = 1~n, M(k) = 1 for k = 1~n, t(k) = 2 + k for k = 1~n, Until = 400",
            "Create, Serve(k) for k = 1~n",
            "Create | C > 0 | C-- | Exp(6) | Created | | | C++; B(1)++ | Create, Serve(1)",
            "Serve(k) | B(k) > 0 & M(k) > 0 | B(k)--; M(k)-- | Exp(t(k)) | Served | | k | M(k)++ | Serve(k)",
            " | | | | | k < n | k + 1 | B(k)++ | Serve(k)"),
        ["reneging"] = Listed(
            "C = M = 1, Q = W = R = Lost = 0, Until = 2000",
            "Create",
            "Create | C > 0 | C-- | Exp(5) | Created | | | Q++; C++ | Process, Create",
            " | | | | | M == 0 | | W++ | Wait",
            "Process | Q > 0 & M > 0 | Q--; M-- | Exp(4) | Processed | | | M++ | Process",
            " | | | | | Q > 0 | | cancel | Wait",
            "Wait | W > 0 | W-- | Uni(1, 12) | Waited | | | R++ | Renege",
            "Renege | R > 0 & Q > 0 | R--; Q--; Lost++ | | | | | | "),
        ["failures"] = Listed(
            "C = F = 1, M(k) = 2 for k = 1~2, Q = Out = 0, Until = 2000",
            "Create, Fail",
            "Create | C > 0 | C-- | Exp(2) | Created | | | C++; Q++; j = 1 + (RND < 0.5) | Create, Work(j), Work(3 - j)",
            "Work(k) | Q > 0 & M(k) > 0 | Q--; M(k)-- | Exp(3 * k) | Worked | | | M(k)++; Out += k | Work(k)",
            "Fail | F > 0 | F-- | Exp(9) | Failed | | | F++; j = 1 + (RND < 0.3) | Fail",
            " | | | | | M(j) < 2 | | M(j)++; cancel | Work(j)"),
        ["scanned-grid"] = """
            | Activity | At-begin Condition | At-begin Action | BTO Time | At-end Action | Over |
            |-|-|-|-|-|-|
            | Create | C > 0 | C-- | 1 + Poisson(2) | C++; Q += 3 | |
            | Work(i, j) | Q >= j & M(i, j) > 0 | Q -= j; M(i, j)-- | i + Poisson(j) | M(i, j)++; Out += j | 1~2, 1~3 |
            | Initialize | Initial Marking = {C = 1, Q = 9, Out = 0, Until = 300, Scan = ThreePhase}; For i = 1~2 { For j = 1~3 { M(i, j) = 1 } } |
            """,
        ["ward-with-events"] = """
            | Event | State Change | Condition | Action | Delay | Priority | Destination |
            |-|-|-|-|-|-|-|
            | Initialize | Line = Φ; Beds = 2; Total = 0; Until = 600 | | | | | Arrive |
            | | | | | 7 | | Round |
            | Arrive | CLK → Line | | | 1 + Poisson(2) | -2 | Arrive |
            | Round | Beds += Beds == 0 | Beds == 1 & RND < 0.5 | cancel | | | Treat |
            | | | | | 7 | 3 | Round |

            ## Activities

            | Activity | At-begin Condition | At-begin Action | BTO Time | BTO Name | At-end Action |
            |-|-|-|-|-|-|
            | Treat | Beds > 0 & Line > 0 | Beds--; Line → since | 1 + Poisson(5) | Treated(since) | Beds++; Total += CLK - since |
            """,
        ["rush-orders"] = """
            | Activity | At-begin Condition | At-begin Action | BTO Time | At-end Action |
            |-|-|-|-|-|
            | AH | CH > 0 | CH-- | 5 | CH++; QH++ |
            | AL | CL > 0 | CL-- | 3 | CL++; QL++ |
            | Lo | QL >= 2 & M > 0 & QH ≡ 0 | QL -= 2; M-- | 4 | M++ |
            | Hi | QH > 0 & M > 0 | QH--; M-- | 2 | M++ |
            | Initialize | CH = CL = M = 1, QH = QL = 0, Until = 40 |
            """,
    };

    /// <summary>Rows are given as "Activity | Condition | Action | Time | Name | Condition | Parameter | Action | Influenced".</summary>
    public static string Listed(string marking, string enabled, params string[] rows) =>
        "| Activity | At-begin Condition | At-begin Action | BTO Time | BTO Name | At-end Condition | At-end Parameter | At-end Action | Influenced Activity |\n|-|-|-|-|-|-|-|-|-|\n"
        + string.Concat(rows.Select(row => $"| {row} |\n")) + $"| Initialize | Initial Marking = {{{marking}}}; Enabled Activities = {{{enabled}}} |\n";
}
