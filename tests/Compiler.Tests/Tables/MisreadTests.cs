using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

/// <summary>Tables that could be read as something other than what their author meant.</summary>
public class MisreadTests
{
    private const string Start = "Event,State Change,Delay,Destination\nInitialize,";

    [Theory]
    [InlineData("Event,If,Destination\nInitialize,1 > 2,A\nA,,", "B1", "Did you mean 'Condition'?")]
    [InlineData("Event,Destination,Bedingung,State Change\nInitialize,A,True,Q = 0\nA,A,Q < 3,Q++", "C1", "Did you mean 'Condition'?")]
    [InlineData("Event,Type,Destination\nInitialize,schedule,A\nA,cancel,A", "B1", "Did you mean 'Action'?")]
    [InlineData("Event,Δt,Destination\nInitialize,0,A\nA,Exp(5),A", "B1", "Did you mean 'Delay'?")]
    [InlineData("Event,Edge delay,Destination\nInitialize,5,A\nA,,", "B1", "Did you mean 'Delay'?")]
    [InlineData("Event,Execution priority,Destination\nInitialize,5,A\nA,,", "B1", "Did you mean 'Priority'?")]
    [InlineData("Event,Effect,Destination\nInitialize,Q = 0,A\nA,Q++,", "B1", "Did you mean 'State Change'?")]
    [InlineData("Event,Destination,Delay\nInitialize,A,4,5\nA,,", "D2", "needs quotes")]
    [InlineData("Event,Destination,State Change\nInitialize,A,Q = 0; M = 1\nA,,Q++, M--", "D3", "needs quotes")]
    [InlineData("Event,Parameter,Destination\nInitialize,\"1, 2\",\"A(p, j)\"\n\"A(j, p)\",,", "C2", "twice")]
    [InlineData("Event,State Change,Parameter,Destination\nInitialize,n = 2,1,A(n)\nA(k),,,", "D2", "twice")]
    [InlineData(Start + "For k = 1~2 { t[k] ~ Exp(k) },,A\nA,,t[1],A", "B2", "names a distribution")]
    [InlineData(Start + "t[1] ~ Exp(5),,A\nA,,t[1],A", "B2", "names a distribution")]
    [InlineData(Start + "\"x = Discrete([0,5, 0,5])\",,", "B2", "can mean")]
    [InlineData(Start + "\"y = 1; x = max(0,5, y)\",,", "B2", "max(0.5, y) or max(0, 5, y)")]
    [InlineData(Start + "x = t[1],,\nData:\nk,t\n1,6–8", "B5", "holds numbers")]
    [InlineData(Start + "x = t[1],,\nData:\nk,t\n1,2024-01-05", "B5", "holds numbers")]
    [InlineData(Start + "x = t[1],,\nData:\nk,t\n1,4,5", "C5", "needs quotes")]
    [InlineData(Start + "t[1] = 0; t[Poisson(1)] += 0.5,,\nVariable,Type\nt,integer", "B2", "to a variable first")]
    [InlineData("Event,State Change,Destination\nInitialize(Q),x = 1,A\nA,Q = Φ,", "A2", "cannot also be a queue")]
    public void What_has_a_second_reading_is_refused(string text, string cell, string message)
    {
        var problem = Assert.Single(TableConversion.Of(new SourceFile("shop.sim.csv", text)).Problems);

        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
        Assert.Equal((true, cell), (problem.IsError, problem.Place.Cell));
    }

    [Theory]
    [InlineData("until = 3; Q = 0,,A\nA,Q++,1,A", "Until = 3; Q = 0,,A\nA,Q++,1,A")]
    [InlineData("WarmUp = 3; Q = 0,,A\nA,Q++,1,A", "Warmup = 3; Q = 0,,A\nA,Q++,1,A")]
    [InlineData("M = 1,,A\nA,m = 0,M,A", "M = 1,,A\nA,M = 0,M,A")]
    [InlineData("Q = 0,,A\nA,q = q + 1,1,A", "Q = 0,,A\nA,Q = Q + 1,1,A")]
    [InlineData("M[1] = 1,,A\nA,m[1] = 0,M[1],A", "M[1] = 1,,A\nA,M[1] = 0,M[1],A")]
    public void A_name_that_is_set_in_the_wrong_case_and_never_read_means_the_known_one(string wrong, string right)
    {
        var conversion = TableConversion.Of(new SourceFile("shop.sim.csv", Start + wrong));

        Assert.Equal(["CSIM051"], conversion.Problems.Select(problem => problem.Rule.Id).Distinct());
        Assert.Equal(TableConversion.Of(new SourceFile("shop.sim.csv", Start + right)).Class, conversion.Class);
    }

    [Theory]
    [InlineData("ts = 6 + 2 * RND,,A\nA,,ts,A", "CSIM053")]
    [InlineData("ts = Exp(5),,A\nA,,ts,A", "CSIM053")]
    [InlineData("gap = 5,,A\nA,,gap,A\nData:\nName,Value\ngap,6", "CSIM054")]
    public void What_is_probably_a_slip_gets_a_warning(string text, string id) =>
        Assert.Equal(id, Assert.Single(TableConversion.Of(new SourceFile("shop.sim.csv", Start + text)).Problems).Rule.Id);

    [Theory]
    [InlineData(",,A\nA,y = M; M = M + 1,,\nStatistics,x = y,,\nData:\nName,Value\nM,7", 7)]
    [InlineData(",,\nStatistics,x = CLK,,\nData:\nName,Value\nUntil,7", 7)]
    [InlineData("S = 5; until = 2,,A\nA,s = 1,s + until,B\nB,,,\nStatistics,x = S + CLK,,", 8)]
    [InlineData("L = Φ; 2.5 → L; L → n,,\nStatistics,x = n,,\nVariable,Type\nn,integer", 2)]
    [InlineData("n = y = 2.5,,\nStatistics,x = n + y,,\nVariable,Type\nn,integer", 4.5)]
    [InlineData("Q = 0,,A\n-,,1,A\nA,Q++,,\nStatistics,x = Q,,", 2)]
    [InlineData(",3,A,3 minutes later\nA,,,,see above\nStatistics,x = CLK,,", 3)]
    public void A_table_means_what_it_says(string text, double expected) => Assert.Equal(expected, TableModel.Run(new SourceFile("shop.sim.csv", Start + text))["x"].Mean);

    [Theory]
    [InlineData("Comment", "Q > 0")]
    [InlineData("Why", "only if Q > 0")]
    [InlineData("Page", "12")]
    [InlineData("", "cancel this later")]
    public void A_column_of_comments_is_left_alone(string heading, string comment) =>
        Assert.Empty(TableConversion.Of(new SourceFile("shop.sim.csv", $"Event,Destination,{heading}\nInitialize,A,{comment}\nA,,")).Problems);
}
