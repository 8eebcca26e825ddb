using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Tables;

public class InputTests
{
    private const string Data = """

        | i | bin | share |
        |-|-|-|
        | 1 | 2 | 1 |
        | 2 | 4 | 3 |

        | P | 1 | 2 |
        |-|-|-|
        | 1 | 0.25 | 0.75 |
        | 2 | 1 | 0 |

        | Variable | Role |
        |-|-|
        | X | tally |

        """;

    [Fact]
    public void Every_spelling_draws_from_its_law()
    {
        const int Count = 40_000;
        (string Call, double Mean, double Variance)[] draws =
        [
            ("EXPO(2)", 2, 4), ("2 * ERL{1}", 2, 4), ("UNIF(2, 10)", 6, 5.333333), ("6 + 2 * RND", 7, 1.0 / 3), ("TRIA(5, 7, 10)", 7.333333, 1.055556), ("NORM(70, 30)", 70, 900),
            ("LOGN(10, 4)", 10, 16), ("ERLA(2, 3)", 6, 12), ("GAMM(4, 0.5)", 2, 8), ("WEIB(10, 2)", 8.862269, 21.46018), ("BETA(2, 5)", 0.285714, 0.025510), ("POIS(3)", 3, 3),
            ("DISC(0.3, 2, 0.8, 4, 1, 6)", 3.8, 1.96), ("CONT(0, 0, 0.1, 2, 0.4, 4, 0.8, 6, 1, 8)", 4.4, 3.573333), ("JOHN(1, 2, 10, 3)", 6.840239, 1.262276),
            ("JOHN(1, -2, 10, 3)", -2.904783, 42.33903), ("Johnson(1, 2, 10, 3)", 6.840239, 1.262276), ("negbin(3, 0.25)", 9, 36), ("B(10, 0.5)", 5, 2.5), ("Bin(4, 0.5, atLeast: 3)", 3.2, 0.16),
            ("Ge(0.25)", 4, 12), ("House(0, 2, 2, 0.25)", 7.0 / 6, 11.0 / 36), ("Continuous([0, 1], bin)", 3, 1.0 / 3), ("Discrete(bin, share)", 3.5, 0.75), ("Resampled([2, 4, 4, 2, 3])", 3, 0.8),
            ("Interpolated(\"times.txt\")", 2, 1.0 / 3), ("Grouped([0, 1, 2], share)", 1.25, 13.0 / 48), ("Mixture([3, 1], RND, 2 + Uni(0, 1))", 1, 5.0 / 6),
            ("PhaseType([1, 0], [[-2, 1], [0, -0.5]])", 1.5, 3.25), ("Markov(P, 1)", 1.75, 0.1875), ("NSPP([0.5], 10)", 2, 4), ("MMPP([[-1, 1], [1, -1]], [0.5, 0.5])", 2, 4),
            ("TES(5 - EXPO(m) / 2, -0.5, 0.5, 1, -1)", 4, 1), ("TES(DISC(0.3, 2, 0.8, 4, 1, 6), -0.5, 0.5, 0.5, 1)", 3.8, 1.96),
        ];
        string body = string.Join("; ", draws.Select((draw, i) => FormattableString.Invariant($"x = {draw.Call}; X[{2 * i}] = x; X[{(2 * i) + 1}] = (x - {draw.Mean}) ^ 2")));
        SourceFile table = TableModel.Of("Initialize | m = 2 | | | | Draw", $"Draw | For k = 1~{Count} {{ {body} }} | | | | ");

        RunResult result = TableModel.Run(table with { Text = table.Text + Data }, new SourceFile("times.txt", "3 1 2"));

        void Meets(double exact, StatisticResult actual) => Assert.Equal(exact, actual.Mean, 4 * actual.StandardDeviation / Math.Sqrt(Count));
        Assert.All(draws.Index(), pair =>
        {
            Meets(pair.Item.Mean, result[$"X[{2 * pair.Index}]"]);
            Meets(pair.Item.Variance, result[$"X[{(2 * pair.Index) + 1}]"]);
        });
    }

    [Theory]
    [InlineData("Trace([1, 2, 4])", 3)]
    [InlineData("Trace([1, 2, 4], repeat)", 8)]
    [InlineData("TraceTimes([1, 2, 4], repeat)", 15)]
    [InlineData("NSPP([0, 0], [5, 1])", 0)]
    public void Calls_that_are_written_alike_are_one_process(string gap, int arrivals)
    {
        var project = new TestProject([TableModel.Of($"Initialize | N = 0; Until = 20 | | {gap} | | Arrive", $"Arrive | N++ | | {gap} | | Arrive")]);

        Assert.Empty(project.Problems().Concat(project.Findings()));
        Assert.Equal(arrivals, project.Load().Run("Shop")["N"].Mean);
    }

    [Theory]
    [InlineData("EXPO(0)", "mean of EXPO")]
    [InlineData("ERLA(2, 2.5)", "number of phases")]
    [InlineData("TES(Exp(N), -0.1, 0.1, 1, 1)", "'N' can change")]
    [InlineData("TES(5, -0.1, 0.1, 1, 1)", "needs one distribution")]
    [InlineData("Resampled(N)", "needs a list")]
    [InlineData("Trace([1], again)", "stop, repeat and fail")]
    public void A_bad_call_does_not_build(string call, string words) =>
        Assert.Contains(words, Assert.Single(new TestProject([Drawing(call)]).Problems()).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("UNIF(5, 2)", "min is greater than max")]
    [InlineData("JOHN(1, 0, 1, 0)", "delta must not be 0")]
    [InlineData("DISC(0.3, 1, 0.5, 2, 0.2, 3)", "cumulative")]
    [InlineData("CONT(0, 2, 1, 1)", "must not fall")]
    [InlineData("NSPP([1, -1], 5)", "rates[1] is -1")]
    [InlineData("TES(Exp(1), -0.1, 0.1, 1, 0)", "sign is 0")]
    public void A_bad_argument_ends_the_run(string call, string words) =>
        Assert.Contains(words, Assert.ThrowsAny<Exception>(() => TableModel.Run(Drawing(call))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_field_of_a_class_keeps_its_numbers_when_another_is_added()
    {
        static double Drawn(string before) => TestProject.Of($$"""
            [Model]
            public partial class Shop
            {
                readonly Tes other = new(Distribution.Exp(1), left: -0.05, right: 0.05, stitch: 1, alternates: false);
                readonly Tes gaps = new(Distribution.Exp(1), left: -0.05, right: 0.05, stitch: 1, alternates: false);
                static readonly Distribution Shared = Distribution.Continuous([0, 1], [2, 4]);
                [Result] double X;

                [Start]
                void Begin() { {{before}} X = gaps.Next() + Shared.Draw() + Continuous([0, 1], [2, 4]); other.Next(); }
            }
            """).Load().Run("Shop")["X"].Mean;

        Assert.Equal(Drawn(""), Drawn("other.Next();"));
    }

    private static SourceFile Drawing(string call) => TableModel.Of("Initialize | N = 1 | | | | Draw", $"Draw | N = {call} | | | | ");
}
