using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class UsageTests : ToolTest
{
    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("rnu clock.cs", "Did you mean 'run'?")]
    [InlineData("clock.cs", "Did you mean 'compiled run clock.cs'?")]
    [InlineData("--seed 1", "A command comes before '--seed'.")]
    [InlineData("run", "The model's file comes first")]
    [InlineData("run --seed 1 clock.cs", "The model's file comes first")]
    [InlineData("run clok.cs", "There is no file 'clok.cs'. Did you mean 'clock.cs'?")]
    [InlineData("run clock", "Did you mean 'clock.cs'?")]
    [InlineData("run nowhere/clock.cs", "There is no file 'nowhere/clock.cs'.")]
    [InlineData("run .", "'.' is a folder.")]
    [InlineData("run plain.cs", "There is no model in")]
    [InlineData("check", "Name the file")]
    [InlineData("emit clock.cs --explian", "Did you mean '--explain'?")]
    [InlineData("graph clock.cs --fromat=dot", "Did you mean '--format'?")]
    [InlineData("graph clock.cs --format", "--format needs one value")]
    [InlineData("graph clock.cs --format dot --format dot", "--format needs one value")]
    [InlineData("graph clock.cs --format mermiad", "Did you mean 'mermaid'?")]
    public void A_mistake_exits_with_2_and_says_what_to_do(string line, string advice)
    {
        Write("clock.cs", Models.Clock);
        Write("plain.cs", "class Plain { }");

        Assert.Contains(advice, Compiled(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Failure(2));
    }

    [Theory]
    [InlineData("--help", "graph <FILE>")]
    [InlineData("run --help", "compiled run FILE --help")]
    [InlineData("help check", "--warnings-as-errors")]
    [InlineData("--version", ".")]
    public void Help_goes_to_the_output(string line, string text) => Assert.Contains(text, Compiled(line.Split(' ')).Clean());
}
