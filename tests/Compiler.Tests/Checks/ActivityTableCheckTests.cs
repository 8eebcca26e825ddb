using Compiled.Simulation.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Compiled.Simulation.Tests.Checks;

/// <summary>Mistakes that are printed in Choi and Kang, <i>Modeling and Simulation of Discrete-Event Systems</i>, chapter 6, and their corrections.</summary>
public class ActivityTableCheckTests
{
    private const string Header = """
        Activity,At-begin,,BTO-event,,At-end,,,
        ,Condition,Action,Time,Name,Condition,Parameter,Action,Influenced Activity

        """;

    private const string Source = """
        Create,(C>0),C--;,Exp(15),Created,True,,C++;,Create
        ,,,,,True,,Q++;,Process

        """;

    private const string Roster = "For i = 0~11 { N[i] = 0 }; N[4] = 3; N[5] = 3; N[6] = 5";

    [Fact]
    public void Jobs_wait_at_the_start() => Mended(
        Source + """
        Process,(M>0) & (Q>0),M--; Q--;,"Uni(10,12)",Processed,True,,M++;,Process
        Initialize,"Initial Marking = {C=1, M=1, Q=3}; Enabled Activities = {Create}"
        """,
        "CSIM140",
        "^Cell B6: Process is missing from the Enabled Activities. It is left waiting: Create. Then M is 1 and Q is 3, so Process could begin.$",
        "{Create}",
        "{Create, Process}");

    [Fact]
    public void A_freed_machine_is_offered_to_one_type_only() => Mended(
        """
        Create(j),C(j)>0,C(j)--;,Exp(15),Created,True,j,C(j)++;,Create(j)
        ,,,,,True,"j, 1, 1","Q(j,p,s)++;","Process(j,p,s)"
        "Process(j,p,s)","(Q(j,p,s)>0) & (M(s)>0)","Q(j,p,s)--; M(s)--;",Exp(4),Processed,True,"j, p, s",M(s)++;,"Process(j,p,s)"
        Initialize,"Initial Marking = {C(1) = C(2) = 1, M(1) = 1, Q(1,1,1) = Q(2,1,1) = 0}; Enabled Activities = {Create(1), Create(2)}"
        """,
        "CSIM140",
        @"^Cell H5: This arc of Processed\(., 1, 1\) changes M\[1\], but does not list Process\(., 1, 1\) as an influenced activity.* Then Q\[.,1,1\] is 1",
        "M(s)++;,\"Process(j,p,s)\"",
        "M(s)++;,\"Process(1,p,s), Process(2,p,s)\"");

    [Fact]
    public void No_arc_lists_the_next_station() => Mended(
        """
        Create,(C>0),C--;,Exp(15),Created,True,,C++;,Create
        ,,,,,True,1,B(k)++;,Serve(k)
        Serve(k),(B(k)>0) & (M(k)>0),B(k)--; M(k)--;,Exp(4),Served,True,k,M(k)++;,Serve(k)
        ,,,,,k<3,k + 1,B(k)++;,—
        Initialize,"Initial Marking = {C = 1, B(k) = 0 for k = 1~3, M(k) = 1 for k = 1~3}; Enabled Activities = {Create}"
        """,
        "CSIM140",
        @"^Cell H6: This arc of Served\(1\) changes B\[2\], but does not list Serve\(2\)",
        "—",
        "Serve(k)");

    [Fact]
    public void The_last_station_has_nowhere_to_unload() => Mended(
        """
        Create,(C>0),C--;,Exp(15),Created,True,,C++;,Create
        ,,,,,True,1,Q(k)++;,Load(k)
        Load(k),Q(k)>0 & M(k)>0,Q(k)--; M(k)--;,Exp(4),Done,True,k,U(k)++;,Unload(k)
        ,,,,,k>1,k,B(k)++;,Unload(k-1)
        Unload(k),U(k)>0 & B(k+1)>0,U(k)--; B(k+1)--;,0,Unloaded,True,k,M(k)++;,Load(k)
        ,,,,,k<n,k + 1,Q(k)++;,Load(k)
        Initialize,"Initial Marking = {n = 3, C = 1, Q(k) = 0 for k = 1~n, U(k) = 0 for k = 1~n, M(k) = 1 for k = 1~n, B(k) = 2 for k = 1~n}; Enabled Activities = {Create}"
        """,
        "CSIM117",
        @"^Cell B7: B\[4\] does not exist, which ends the run: .*Done\(3\)\.$",
        "2 for k = 1~n",
        "2 for k = 1~n, B(n+1) = ∞");

    [Fact]
    public void A_roster_is_read_only_when_work_begins() => Mended(
        Source + $$"""
        Process,(Q>0) & (M>5-N[k]),M--; Q--; k = floor(CLK/120) % 12;,Exp(9),Processed,True,,M++;,Process
        Initialize,"Initial Marking = {C=1, M=5, Q=0}; Variables = {k = 4; {{Roster}}}; Enabled Activities = {Create}"
        """,
        "CSIM145",
        "^Cell C5: The condition of Process reads k, which is worked out from the clock only when Process begins.",
        " k = floor(CLK/120) % 12;,Exp(9),Processed,True,,M++;,Process",
        ",Exp(9),Processed,True,,M++;,Process\nTrigger,T>0,T--; k = floor(CLK/120) % 12;,120,Triggered,True,,T++;,\"Trigger, Process, Process, Process, Process, Process\"",
        "Q=0}",
        "Q=0, T=1}",
        "{Create}",
        "{Trigger, Create}");

    [Theory]
    [InlineData("R[k]")]
    [InlineData("R[floor(CLK/120) % 12]")]
    public void A_new_shift_starts_only_one_job(string rate) => Mended(
        $$"""
        Trigger,T>0,T--; k = floor(CLK/120) % 12;,120,Triggered,True,,T++;,"Trigger, Process"
        Create,(C>0),C--;,Exp(2),Created,True,,C++;,Create
        ,,,,,"Uni(0,1) < {{rate}} / 0.5",,Q++;,Process
        Process,(Q>0) & (M>5-N[k]),M--; Q--;,Exp(9),Processed,True,,M++;,Process
        Initialize,"Initial Marking = {C=1, T=1, M=5, Q=0}; Variables = {k = 0; {{Roster}}; For i = 0~11 { R[i] = 0.1 }; R[0] = 0}; Enabled Activities = {Trigger, Create}"
        """,
        "CSIM140",
        "^Cell I3: Process is listed too few times here",
        "k = 0;",
        "k = 0; Scan = All;");

    [Fact]
    public void Two_inspectors_share_one_draw() => Mended(
        Source + """
        Process,(M>0) & (Q>0),"M--; Q--; U = Uni(0,1);",5,Inspected,True,,M++;,Process
        ,,,,,U <= 0.9,,Good++;,
        ,,,,,U > 0.9,,Scrap++;,
        Initialize,"Initial Marking = {C=1, M=2, Q=0}; Variables = {Good = 0, Scrap = 0}; Enabled Activities = {Create}"
        """,
        "CSIM147",
        "^Cell C5: Process can overwrite U while an earlier Process is in progress: Create, Created, Create, Process, Created, Create, Process. Then Inspected reads",
        "M=2",
        "M=1");

    private static void Mended(string rows, string id, string message, params string[] corrections)
    {
        Problem finding = Assert.Single(FindingsIn(rows));

        Assert.Matches(message, finding.Message);
        Assert.Equal(id, finding.Id);
        Assert.Empty(FindingsIn(Expect.Edited(rows, corrections)));
    }

    private static IReadOnlyList<Problem> FindingsIn(string rows)
    {
        var project = new TestProject([new SourceFile("shop.sim.csv", Header + rows)]);
        Assert.Empty(project.Problems(DiagnosticSeverity.Error));
        Assert.Single(project.Reports());
        return project.Findings();
    }
}
