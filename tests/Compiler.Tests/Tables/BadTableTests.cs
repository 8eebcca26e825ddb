using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Each mistake is one error, at the text that is wrong.</summary>
public class BadTableTests
{
    private const string Good = """
        Event,State Change,Condition,Action,Delay,Parameter,Priority,Destination
        Initialize,"Q = 0; n = 2; For k = 1~n { M[k] = 1; L[k] = Φ }",,,,,,Arrive
        Arrive,"Q++",,,"Exp(5)",,,Arrive
        ,,"M[1] > 0",schedule,0,"1",-1,Load(s)
        Load(s),"M[s]--; (s, CLK) → L[s]",,,,,,

        """;

    [Theory]
    [InlineData("Q++", "Q = Q +", "CSIM014", "B3", "+", "ends where a value")]
    [InlineData("Q++", "Q == 1", "CSIM014", "B3", "==", "Write '='")]
    [InlineData("Q++", "Q = (n = 2)", "CSIM014", "B3", "=", "Write '=='")]
    [InlineData("Q++", "Q = 2n", "CSIM014", "B3", "n", "';'")]
    [InlineData("Q++", "Q = 1 $ 2", "CSIM014", "B3", "$", "'$'")]
    [InlineData("Q++", "Q = 1e999", "CSIM014", "B3", "1e999", "too large")]
    [InlineData("Q++", "Q-", "CSIM014", "B3", "-", "'++'")]
    [InlineData("Q++", "CLK = 0", "CSIM014", "B3", "CLK", "built in")]
    [InlineData("Q++", "Until = 5", "CSIM014", "B3", "Until", "Initialize row")]
    [InlineData("Q++", "Q = Until", "CSIM015", "B3", "Until", "CLK is the end")]
    [InlineData("Q++", "Assign j", "CSIM014", "B3", "Assign j", "placeholder")]
    [InlineData("Q++", "For k = 1..3 Q++", "CSIM014", "B3", "..", "1~n")]
    [InlineData("Q++", "For k = 1~3 k++", "CSIM014", "B3", "k", "counter")]
    [InlineData("Q++", "Q[1]++", "CSIM014", "B3", "Q[1]", "no index, as in cell B2")]
    [InlineData("Q++", "M[0.5]++", "CSIM014", "B3", "0.5", "whole number")]
    [InlineData("Q++", "L[1]++", "CSIM014", "B3", "L[1]", "queue of records")]
    [InlineData("Q++", "Q → n", "CSIM014", "B3", "Q → n", "queue on exactly one side")]
    [InlineData("Q++", "Q = s", "CSIM015", "B3", "s", "Nothing gives 's' a value")]
    [InlineData("Q++", "Q = System.IO.File.Delete(1)", "CSIM014", "B3", ".", "';'")]
    [InlineData("Q++", "Q = GetHashCode()", "CSIM015", "B3", "GetHashCode", "no function")]
    [InlineData("Q++", "Q = DISK{../secret.txt; 0}", "CSIM011", "B3", "../secret.txt", "own folder")]
    [InlineData("Q++", "Q = DISK{/times.dat; 0}", "CSIM011", "B3", "/times.dat", "own folder")]
    [InlineData("Q = 0;", "Q = n;", "CSIM015", "B2", "n", "before the Initialize row has set it")]
    [InlineData("Q = 0;", "Q = 0; Read {route[j,p]};", "CSIM015", "B2", "route", "route.csv")]
    [InlineData("Q = 0;", "Q = 0; Until = 5; Warmup = 6;", "CSIM010", "B2", "6", "before Until")]
    [InlineData("Q = 0;", "Q = 1,500;", "CSIM016", "B2", "1,500", "1.5 or 1500")]
    [InlineData("Q = 0;", "Q = 1.500 + 0,5;", "CSIM016", "B2", "1.500", "1.5 or 1500")]
    [InlineData("Exp(5)", "Uni(4,5,6)", "CSIM016", "E3", "Uni(4,5,6)", "Uni(4.5, 6) or Uni(4, 5.6)")]
    [InlineData("Exp(5)", "EXPO(1,5)", "CSIM016", "E3", "EXPO(1,5)", "EXPO(1.5) or EXPO(1, 5)")]
    [InlineData("Exp(5)", "exp(5)", "CSIM015", "E3", "exp", "Exp(x), the random draw with mean x, or Math.Exp(x)")]
    [InlineData("Exp(5)", "weib(5, 1)", "CSIM015", "E3", "weib", "no function")]
    [InlineData("Exp(5)", "N(5, 1)", "CSIM015", "E3", "N", "variance")]
    [InlineData("Exp(5)", "Uni(5)", "CSIM014", "E3", "Uni(5)", "takes 2 arguments")]
    [InlineData("Exp(5)", "Q = Exp(5)", "CSIM014", "E3", "Q", "is a variable")]
    [InlineData("\"Exp(5)\"", "Uni(4,6)", "CSIM013", "E3", "Uni(4", "no destination")]
    [InlineData("M[1] > 0", "0 < Q < 5", "CSIM014", "C4", "0 < Q < 5", "chained")]
    [InlineData("M[1] > 0", "Q++ > 0", "CSIM014", "C4", "++", "changes a variable")]
    [InlineData("M[1] > 0", "Else", "CSIM014", "C4", "Else", "no alternatives")]
    [InlineData("M[1] > 0", "if (Q > 0)", "CSIM014", "C4", "if", "only the test")]
    [InlineData("M[1] > 0", "Q > 0, n > 0", "CSIM014", "C4", ",", "Join several with '&'")]
    [InlineData("M[1] > 0", "Q => 1", "CSIM014", "C4", ">", "Write '>='")]
    [InlineData("Q++", "For k = 1 to n step 2 Q++", "CSIM014", "B3", "step", "steps of 1")]
    [InlineData("Q++", "For (k = 1; k < n; k++) Q++", "CSIM014", "B3", ";", "For k = 1~n")]
    [InlineData("Exp(5)", "Uni[4, 6]", "CSIM015", "E3", "Uni[4, 6]", "round brackets")]
    [InlineData("Q++", "ENT[1] = Φ; GET{FST; 1}", "CSIM014", "B3", "GET{FST; 1}", "cannot also be a queue")]
    [InlineData("Q++", "For RNK = 1~2 PUT{INC; 1}", "CSIM014", "B3", "RNK", "another name")]
    [InlineData("schedule,0", "cancel,3", "CSIM014", "E4", "3", "at once")]
    [InlineData("schedule", "shedule", "CSIM014", "D4", "shedule", "not an action")]
    [InlineData(",-1,", ",n,", "CSIM014", "G4", "n", "whole number")]
    [InlineData("\"1\"", "\"1, 2\"", "CSIM004", "F4", "1, 2", "takes (s), but the edge gives 2")]
    [InlineData("-1,Load(s)", "-1,Load(n + 1)", "CSIM004", "H4", "n + 1", "twice")]
    [InlineData("-1,Load(s)", "-1,Laod", "CSIM003", "H4", "Laod", "Did you mean 'Load'?")]
    [InlineData("-1,Load(s)", "-1,Initialize", "CSIM003", "H4", "Initialize", "runs once")]
    [InlineData("Initialize,", "Begin,", "CSIM013", "A1", "Event", "no Initialize row")]
    [InlineData(",Condition,", ",Conditon,", "CSIM013", "C1", "Conditon", "Did you mean 'Condition'?")]
    [InlineData(",Delay,", ",Duration,", "CSIM013", "E1", "Duration", "Did you mean 'Delay'?")]
    [InlineData(",Priority,", ",Cond.,", "CSIM013", "G1", "Cond.", "second Condition")]
    [InlineData("→ L[s]", "→ L[s]; L[s] → Q", "CSIM014", "B5", "Q", "have 2 values")]
    public void A_mistake_is_one_error_in_its_cell(string right, string wrong, string id, string cell, string underlined, string message)
    {
        Problem problem = Assert.Single(new TestProject([new SourceFile("shop.sim.csv", Good.Replace(right, wrong, StringComparison.Ordinal))]).Problems());

        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
        Assert.Equal((id, underlined), (problem.Id, problem.Underlined));
        Assert.StartsWith($"Cell {cell}: ", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_workbook_cell_without_a_value_says_why()
    {
        Sheets.Xlsx book = new Sheets.Xlsx().Sheet(
            "Events",
            Sheets.Xlsx.Row(1, Sheets.Xlsx.Text("A1", "Event"), Sheets.Xlsx.Text("B1", "Delay"), Sheets.Xlsx.Text("C1", "Destination"))
            + Sheets.Xlsx.Row(2, Sheets.Xlsx.Text("A2", "Initialize"), "<c r=\"B2\"><f>1+1</f></c>"));

        var reading = Compiler.Readers.Tables.TableReader.Read(Compilations.Create([], default, Compilations.ParseOptions), Sheets.WorkbookTests.Load(book), _ => null, default);

        Assert.Equal(("Events!B2", true), reading.Model.Problems.Select(problem => (problem.Place.Cell, problem.Message.Contains("never calculated", StringComparison.Ordinal))).Single());
    }

    [Fact]
    public void An_unreadable_file_with_a_header_is_an_error_whatever_its_name() =>
        Assert.Equal("CSIM011", Assert.Single(new TestProject([new SourceFile("shop.csv", Good + "Exit,\"Q--")]).Problems()).Id);

    [Fact]
    public void Full_width_letters_are_the_plain_ones() =>
        Assert.Empty(new TestProject([new SourceFile("shop.sim.csv", Good.Replace(",,,Arrive", ",,,Ａｒｒｉｖｅ", StringComparison.Ordinal).Replace("Q++", "Ｑ++", StringComparison.Ordinal))]).Problems());

    [Fact]
    public void The_table_without_a_mistake_is_clean() => Assert.Empty(new TestProject([new SourceFile("shop.sim.csv", Good)]).Problems());

    [Theory]
    [InlineData("(", ")")]
    [InlineData("-", "")]
    [InlineData("|", "|")]
    [InlineData("2 ^ ", "")]
    [InlineData("1 ? 1 : ", "")]
    [InlineData("1 + ", "")]
    public void Deep_nesting_is_refused(string before, string after)
    {
        string deep = string.Concat(Enumerable.Repeat(before + " ", 100_000)) + "1" + string.Concat(Enumerable.Repeat(" " + after, 100_000));

        Assert.Equal("CSIM012", Assert.Single(new TestProject([new SourceFile("shop.sim.csv", Good.Replace("Exp(5)", deep, StringComparison.Ordinal))]).Problems()).Id);
    }

    [Fact]
    public void A_name_in_the_wrong_case_is_read_with_a_warning()
    {
        Problem problem = Assert.Single(new TestProject([new SourceFile("shop.sim.csv", Good.Replace("M[s]--", "M[S]--", StringComparison.Ordinal))]).Problems());

        Assert.Equal(("CSIM051", "S", "Cell B5: There is no 'S', so this is read as 's'."), (problem.Id, problem.Underlined, problem.Message));
    }

    [Theory]
    [InlineData("M[s]--", "M[s - 1]--", "Load", "B5", "M[0] does not exist. The elements that were set lie from 1 to 2.")]
    [InlineData("M[s]--", "M[s / 2]--", "Load", "B5", "0.5 is used as an index")]
    [InlineData("M[s]--", "L[s] → (a, b)", "Load", "B5", "the queue is empty")]
    [InlineData("M[1] > 0", "M[n + 1] > 0", "Arrive", "C4", "M[3] does not exist")]
    [InlineData("\"1\"", "M[7]", "Arrive", "F4", "M[7] does not exist")]
    [InlineData("Exp(5)", "Exp(-n)", "Arrive", "E3", "mean is negative")]
    [InlineData("Exp(5)", "1 - n", "Arrive", "E3", "negative")]
    [InlineData("Initialize,", "Initialize(rate),", "Initialize", "B2", "--set rate=")]
    public void A_fault_names_its_cell(string right, string wrong, string routine, string cell, string message)
    {
        LoadedProject project = new TestProject([new SourceFile("shop.sim.csv", Good.Replace(right, wrong, StringComparison.Ordinal))]).Load();

        string fault = Assert.Throws<SimulationException>(() => project.Run("Shop", new RunOptions { Until = 10 })).Message;

        Assert.Contains($"in {routine} at ", fault, StringComparison.Ordinal);
        Assert.Contains($"shop.sim.csv:{cell[1]}, cell {cell}", fault, StringComparison.Ordinal);
        Assert.Contains(message, fault, StringComparison.Ordinal);
    }
}
