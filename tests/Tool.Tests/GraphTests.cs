using Compiled.Simulation.Tests.Support;

namespace Compiled.Simulation.Tests;

public class GraphTests : ToolTest
{
    private const string Shop = Models.Using + """
        [Model] partial class Shop
        {
            [Start, Schedule(nameof(Enter), With = "1")] void Open() { }

            [Event]
            [Schedule(nameof(Enter), If = "k < 3", After = "Exp(2)", With = "k + 1", Priority = -1)]
            [Cancel(nameof(end), All = true)]
            void Enter(int k) => Scheduleend(5);

            [Event] void end() { }
            [Finish] void Close() { }
        }
        """;

    private const string Quoting = Models.Using + """"
        [Model] partial class Shop
        {
            string name = "";
            [Start, Schedule(nameof(Go), If = """name != @"<b>&amp;\N `*x*` #35; %%{ $$ fa:fa-car [a](b) direction LR" """)] void Open() { }
            [Event] void Go() { name = "gone"; }
        }
        """";

    [Fact]
    public void Mermaid_is_the_default()
    {
        Write("shop.cs", Shop);

        Assert.Equal("""
            flowchart LR
                n0((("Open")))
                n1(["Enter(k)"])
                n2(["end"])
                n3[["Close"]]
                code[/"calls in code"/]
                n0 -->|"with 1"| n1
                n1 -->|"if k #lt; 3<br>after Exp(2)<br>with k + 1<br>priority -1"| n1
                n1 -.->|"cancel all"| n2
                code --> n2

            """, Compiled("graph", "shop.cs").Clean());
    }

    [Fact]
    public void Dot_shows_the_same()
    {
        Write("shop.cs", Shop);

        Assert.Equal("""
            digraph "Shop" {
                rankdir=LR;
                n0 [label="Open", peripheries=2];
                n1 [label="Enter(k)"];
                n2 [label="end"];
                n3 [label="Close", shape=box];
                code [label="calls in code", shape=parallelogram];
                n0 -> n1 [label="with 1"];
                n1 -> n1 [label="if k < 3\nafter Exp(2)\nwith k + 1\npriority -1"];
                n1 -> n2 [label="cancel all", style=dashed];
                code -> n2;
            }

            """, Compiled("graph", "shop.cs", "--format", "dot").Clean());
    }

    [Theory]
    [InlineData("mermaid", """|"if name != @#quot;#lt;b#gt;#amp;amp;#92;N #96;#42;x#42;#96; #35;35; #37;#37;{ #36;#36; fa#58;fa-car [a]#40;b) direction#32;LR#quot;"|""")]
    [InlineData("dot", """[label="if name != @\"<b>&amp;amp;\\N `*x*` #35; %%{ $$ fa:fa-car [a](b) direction LR\""]""")]
    public void A_users_text_stays_text(string format, string label)
    {
        Write("shop.cs", Quoting);

        Assert.Contains(label, Compiled("graph", "shop.cs", "--format", format).Clean());
    }

    [Fact]
    public void One_of_several_models_is_chosen_by_name()
    {
        Write("both.cs", Shop + Models.ClockClass);

        Assert.Contains("Tick", Compiled("graph", "both.cs", "--model", "Clock").Clean());
        Assert.Contains("--model: Clock, Shop", Compiled("graph", "both.cs").Failure(2));
        Assert.Contains("Did you mean 'Shop'?", Compiled("graph", "both.cs", "--model", "Shp").Failure(2));
    }
}
