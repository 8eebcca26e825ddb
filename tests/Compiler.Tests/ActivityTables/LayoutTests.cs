using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>However a table is laid out and saved, it becomes the same class.</summary>
public class LayoutTests
{
    private const string Top = "No!Activity!At-begin!!BTO-event!!At-end!!!\n";
    private const string Second = "!!Condition!Action!Time!Name!Arc!Condition!Action!Influenced Activity\n";
    private const string Create = "1!Create!(C > 0)!C--;!Exp(5)!Created!1!True!C++;!Create\n!!!!!!2!True!Q++;!Process\n";
    private const string Process = "2!Process!(M > 0) & (Q > 0)!M--; Q--;!Uni(4,6)!Processed!1!True!M++;!Process\n";
    private const string Footer = "Initialize!!Initial Marking = {C=1, M=1, Q=0}; Enabled Activities = {Create}\n";
    private const string Body = Create + Process + Footer;
    private const string Rows = Top + Second + Create + Process;

    [Theory]
    [InlineData("No!Activity!At-begin Condition!At-begin Action!BTO Time!BTO Name!Arc!At-end Condition!At-end Action!Influenced Activity\n" + Body)]
    [InlineData("No.!ACTIVITY NAME!Condition!Action!Duration (min)!BTO Event!Arc!Cond.!Action!Infl. Act.\n" + Body)]
    [InlineData("No!Activity Name!At Begin!At Begin!BTO Event!BTO Event!At End!At End!At End!At End\nNo!Activity Name!Condition!Action!Time!Name!Arc!Condition!Action!Influenced Activities\n" + Body)]
    [InlineData("!!At-begin!!BTO-event!!!At-end!!\nNo!Activity!Condition!Action!Time!Event!Arc!Condition!Action!Infl. Activity\n" + Body)]
    [InlineData("No!Activity!At‑begin!!BTO–event!!At-end!!!Influenced¶Activity!Comment\n!!Condition!Action!Time!Name!Arc!Condition!Action\n" + Body)]
    [InlineData("Table 2. The single server\n\n" + Top + Second + Create + "\n" + Top + Second + Process + "\n" + Footer + "\nTimes are in minutes.\n")]
    [InlineData(Top + Second + "1!Create!(C > 0)!C--;!Exp(5)!Created!1¶2!True¶True!C++;¶Q++;!Create¶Process\n!// Idle!1\n" + Process + Footer)]
    [InlineData(Top + Second + "1!Create!(C > 0)!C--;!Exp(5)!Created!1!True!C++;!Create\n1!Create!(C>0)!C--;!Exp(5)!Created!2!True!Q++;!Process\n!!!!!!3!—!—!—\n" + Process + Footer)]
    [InlineData(Top + Second + "-!-!-!-\n" + Body)]
    [InlineData(Rows + "!Initial State!C = 1, M = 1, Q = 0, Create\n")]
    [InlineData(Rows + "Initialize!Initial Marking = {C=1, M=1, Q=0}¶Enabled Activities = {Create}.\n")]
    [InlineData(Rows + "Initialize\nC = 1!M = 1\n!!!Q = 0; enabled activities: Create\n")]
    [InlineData(Rows + "Initial Marking!!{C=1, M=1, Q=0}\nEnabled Activities!!Create\n")]
    [InlineData(Rows + "Initialize: Initial Marking = {C=1; M=1}, Variables = {Q=0}\nEnabled Activities = {Create}\n")]
    [InlineData("""
        Activity!At-begin!!BTO-event!!At-end!
        !Condition!Action!Time!Name!Action!Influenced Activity
        Create!C > 0!C--!ta = Exp(5)!Created!C++¶Q++!Create, Process
        Process!M > 0 and Q > 0!M–; Q–!Uni(4; 6)!Processed!M++!Process
        Initialize!Initial Marking = {C=1, M=1, Q=0}; Enabled Activities = {Create}
        """, false)]
    [InlineData("""
        Infl. Act.!At-end Action!Name!Time!At-begin Action!At-begin Condition!Activity!Drawn by
        Create!C++!Created!Exp(5)!C--!C > 0!Create!Ann
        Process!Q++
        Process!M++!Processed!Uni(4, 6)!M--; Q--!M > 0 & Q > 0!Process
        Initialize!C = 1, M = 1, Q = 0; Enabled Activities = {Create}
        """)]
    public void A_layout_changes_nothing(string table, bool keepsOrder = true) => Assert.All(TableText.Formats, format =>
    {
        static string Ordered(string code, bool keep) => keep ? code : string.Join('\n', code.Split('\n').Order(StringComparer.Ordinal));

        Assert.Equal(Ordered(ClassOf(Rows + Footer, ','), keepsOrder), Ordered(ClassOf(table, format).Replace("Initial_State", "Initialize", StringComparison.Ordinal)
            .Replace(", Name(\"Initial State\")", "", StringComparison.Ordinal), keepsOrder));
    });

    [Fact]
    public void A_list_of_activities_and_their_times_is_only_data() =>
        Assert.Equal(ClassOf(Rows + Footer, ','), ClassOf(Rows + Footer + "\nData: plan\nActivity!Start!End!Duration!Priority\n1!0!4!4!2\n", ','));

    private static string ClassOf(string table, char format)
    {
        string[][] rows = [.. table.ReplaceLineEndings("\n").Split('\n').Select(row => row.Replace('¶', '\n').Split('!'))];
        int width = rows.Max(row => row.Length);
        var conversion = TableConversion.Of(TableText.Write("shop", format, [[.. rows.Select(row => row.Concat(Enumerable.Repeat("", width - row.Length)).ToArray())]]));
        Assert.Empty(conversion.Problems);
        return conversion.Class;
    }
}
