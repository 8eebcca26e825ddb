using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.ActivityTables;

/// <summary>Each mistake in an activity table is one error, at the text that is wrong.</summary>
public class MistakeTests
{
    private const string Good = """
        No,Activity,At-begin,,BTO-event,,At-end,,,,
        ,,Condition,Action,Time,Name,Arc,Condition,Parameter,Action,Influenced Activity
        1,Create,(C > 0),C--;,Exp(5),Created,1,True,—,C++;,Create
        ,,,,,,2,True,1,B(k)++;,Serve(k)
        2,Serve(k),(B(k) > 0) & (M(k) > 0),B(k)--; M(k)--;,4,Served,1,True,k,M(k)++;,Serve(k)
        ,,,,,,2,(k < 3),k + 1,B(k)++; Z++,Serve
        Initialize,,"Initial Marking = {C = 1, Z = 0, B(k) = 0 for k = 1~3, M(k) = 1 for k = 1~3}; Enabled Activities = {Create}",,,,,,,,

        Event,Action,Delay,Destination
        Tick,schedule,0,Create

        """;

    [Theory]
    [InlineData("Influenced Activity", "Influenzed Activity", "CSIM013", "K2", "Influenzed Activity", "Did you mean 'Influenced Activity'?")]
    [InlineData(",,Condition,Action", ",,Condition,Acton", "CSIM013", "D2", "Acton", "Did you mean 'At-begin Action'?")]
    [InlineData("Time,Name", "Service time,Name", "CSIM013", "E2", "Service time", "Did you mean 'BTO Time'?")]
    [InlineData("Time,Name", "Time,Time", "CSIM013", "F2", "Time", "second BTO Time")]
    [InlineData("No,Activity", "No,Task", "CSIM013", "A1", "No", "no Activity column")]
    [InlineData(",,Condition,Action,Time,Name,Arc,Condition,Parameter,Action,Influenced Activity\n", "", "CSIM013", "C1", "At-begin", "row of headings under it")]
    [InlineData("Initialize,,", "Statistics,,", "CSIM013", "A1", "No", "no Initialize row")]
    [InlineData("1,Create,(C > 0),C--;,Exp(5),Created,1,True,—,C++;,Create\n", "", "CSIM013", "G3", "2", "no activity above")]
    [InlineData(",,,,,,2,True", ",,,,7,,2,True", "CSIM013", "E4", "7", "differs from the first row of 'Create'")]
    [InlineData("C++;,Create", "C++;,Create,Serve(1)", "CSIM013", "L3", "Serve(1)", "needs quotes")]
    [InlineData("1,True,—,C++;", "\"1\n2\",True,—,C++;", "CSIM013", "J3", "C++;", "has 2 arcs")]
    [InlineData("Tick,", "Create,", "CSIM013", "B3", "Create", "also the name of the event")]
    [InlineData("C++;,Create", "C++;,Craete", "CSIM003", "K3", "Craete", "no activity 'Craete'. Did you mean 'Create'?")]
    [InlineData("C++;,Create", "cancel,Served", "CSIM003", "K3", "Served", "end of 'Serve'")]
    [InlineData("C++;,Create", "C++;,Serve", "CSIM004", "K3", "Serve", "takes (k), but here it has 0")]
    [InlineData("C++;,Create", "C++;,Create(1)", "CSIM004", "K3", "Create(1)", "takes no arguments")]
    [InlineData("C++;,Create", "C++; cancel,—", "CSIM013", "J3", "cancel", "cancels nothing")]
    [InlineData("C++;", "If (C) cancel", "CSIM014", "J3", "cancel", "outside If")]
    [InlineData("C--;", "C--; cancel", "CSIM014", "D3", "cancel", "At-end Action")]
    [InlineData("(C > 0)", "(D > 0)", "CSIM015", "C3", "D", "Nothing gives 'D' a value")]
    [InlineData("(C > 0)", "C > RND", "CSIM022", "C3", "C > RND", "any number of times")]
    [InlineData("Exp(5)", "ta", "CSIM015", "E3", "ta", "Nothing gives 'ta' a value")]
    [InlineData("M(k)--;", "k++", "CSIM014", "D5", "k", "is a parameter")]
    [InlineData("True,1,B(k)++;,Serve(k)", "True,—,B(k)++;,—", "CSIM015", "J4", "k", "Nothing gives 'k' a value")]
    [InlineData("True,1,B", "True,\"1, 2\",B", "CSIM021", "I4", "1, 2", "gives 2 values, but the arc uses k")]
    [InlineData("2,Serve(k)", "2,Serve(k + 1)", "CSIM014", "B5", "k + 1", "Write a parameter as 'k'")]
    [InlineData("2,Serve(k)", "2,Serve(k = 1..3)", "CSIM014", "B5", "..", "1~n")]
    [InlineData("Served,", "Served(w),", "CSIM015", "F5", "w", "Nothing gives 'w' a value")]
    [InlineData("{Create}", "{Create, Serve(1, 2)}", "CSIM004", "C7", "Serve(1, 2)", "takes (k)")]
    [InlineData("{Create}", "{Create", "CSIM014", "C7", "{", "never closed")]
    [InlineData("Z = 0,", "Z = 0 Y = 0,", "CSIM014", "C7", "Y", "','")]
    [InlineData("Z = 0,", "Z = 0, Y(s) = 0 for all s,", "CSIM020", "C7", "s", "which values 's' has")]
    [InlineData("Z = 0,", "Z = 0, Y(s) = 0 for s = 1, 2,", "CSIM014", "C7", "s", "for k = 1~n")]
    [InlineData("Z = 0,", "Z = 0, Y[3] = {1, 2},", "CSIM014", "C7", "Y[3] = {1, 2}", "their number")]
    [InlineData("Z = 0,", "Z = 0, Y(1, 2, 3, 4) = 0,", "CSIM014", "C7", "Y(1, 2, 3, 4)", "three indices at most")]
    [InlineData("Z = 0,", "Z = 0, Scan = Twice,", "CSIM014", "C7", "Twice", "Scan is ThreePhase")]
    [InlineData("schedule,0", "schedule,3", "CSIM013", "C10", "3", "is an activity")]
    [InlineData("schedule,0", "cancel all,0", "CSIM013", "B10", "cancel all", "is an activity")]
    public void A_mistake_is_one_error_in_its_cell(string right, string wrong, string id, string cell, string underlined, string message)
    {
        Problem problem = Assert.Single(With(right, wrong).Problems());

        Assert.Equal((id, underlined, true), (problem.Id, problem.Underlined, problem.Message.StartsWith($"Cell {cell}: ", StringComparison.Ordinal)));
        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_without_a_mistake_is_clean() => Assert.Empty(With("No", "No").Problems());

    [Theory]
    [InlineData("C++;,Create", "C++;,create", "CSIM051")]
    [InlineData("Z = 0, ", "", "CSIM052")]
    public void A_slip_is_read_with_a_warning(string right, string wrong, string id) => Assert.Equal(id, Assert.Single(With(right, wrong).Problems()).Id);

    [Theory]
    [InlineData("(k < 3)", "(k < 4)", "F5", "B[4] does not exist")]
    [InlineData("Z++,Serve", "Z++,Serve(k + 5)", "C5", "B[7] does not exist")]
    [InlineData(",4,Served", ",1 - k * 2,Served", "E5", "negative")]
    public void A_fault_names_its_cell(string right, string wrong, string cell, string message)
    {
        string fault = Assert.Throws<SimulationException>(() => With(right, wrong).Load().Run("Shop", new RunOptions { Until = 1000 })).Message;

        Assert.Contains($"cell {cell}", fault, StringComparison.Ordinal);
        Assert.Contains(message, fault, StringComparison.Ordinal);
    }

    private static TestProject With(string right, string wrong) => new([new SourceFile("shop.sim.csv", Good.ReplaceLineEndings("\n").Replace(right, wrong, StringComparison.Ordinal))]);
}
