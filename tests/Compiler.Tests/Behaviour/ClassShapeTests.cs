using System.Globalization;
using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

public class ClassShapeTests
{
    private const string Members = """
        [Parameter] public double Interval = 2.5;
        [TimeAverage] int Items;
        [Start, Schedule(nameof(Tick), After = "Interval")] void Begin() { }
        [Event, Schedule(nameof(Tick), After = "2.5 + Uniform(0, 1) * 0", Priority = -1)] void Tick() { Items += Exp(1) >= 0 ? 1 : 0; }
        """;

    [Theory]
    [InlineData("MODEL public partial class Shop { MEMBERS }", "Shop")]
    [InlineData("namespace Town.Centre { MODEL internal sealed partial class Shop { MEMBERS } }", "Town.Centre.Shop")]
    [InlineData("namespace @event.@class { MODEL partial class @Shop { MEMBERS } }", "event.class.Shop")]
    [InlineData("static partial class A { internal partial struct B { internal partial record struct C { internal partial interface I { MODEL partial class Shop { MEMBERS } } } } }", "A+B+C+I+Shop")]
    [InlineData("MODEL partial class Shop<T, U> where T : struct { MEMBERS }", "Shop`2[[System.Int32, System.Runtime],[System.String, System.Runtime]]")]
    [InlineData("partial class Town<T> { MODEL private partial class Shop { MEMBERS } }", "Town`1+Shop[[System.Int32, System.Runtime]]")]
    [InlineData("MODEL partial record Shop { MEMBERS }", "Shop")]
    [InlineData("MODEL partial class Shop() { MEMBERS }", "Shop")]
    [InlineData("MODEL partial class Shop(int size) { Shop() : this(1) { } public int Size => size; MEMBERS }", "Shop")]
    [InlineData("MODEL partial class Shop { public required string Owner { get; init; } MEMBERS }", "Shop")]
    [InlineData("class Building { protected int Floors => 1; } MODEL partial class Shop : Building { MEMBERS }", "Shop")]
    [InlineData("MODEL partial class Shop { MEMBERS } MODEL partial class SHOP { MEMBERS } MODEL partial class Shop<T> { MEMBERS }", "Shop")]
    [InlineData("namespace Town { class System { } class Compiled { } class Math { } class Engine { } MODEL partial class Shop { MEMBERS } }", "Town.Shop")]
    [InlineData("#nullable disable\nMODEL partial class Läden { MEMBERS }", "Läden")]
    public void A_model_may_be_declared_in_any_way(string declaration, string type) => AssertTicks(Build(declaration).Run(type));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_compilers_culture_does_not_matter(string culture)
    {
        string source = Expand("MODEL partial class Shop { MEMBERS }");
        string Generated() => string.Concat(TestProject.Of(source).Driver.GetRunResult().GeneratedTrees);
        CultureInfo original = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string invariant = Generated();
            CultureInfo.CurrentCulture = new CultureInfo(culture);

            Assert.Equal(invariant, Generated());
            AssertTicks(TestProject.Of(source).Load().Run("Shop"));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Each_file_of_a_model_keeps_its_own_usings()
    {
        SourceFile[] files =
        [
            new("Shop.cs", """
                using static System.Math;
                using Unit = System.Int32;
                namespace Town;
                [Model(Until = 10)]
                partial class Shop
                {
                    [TimeAverage] int Items;
                    [Start, Schedule(nameof(Tick), After = "Max(2.5, sizeof(Unit) / 4)", With = "new()")] void Begin() { Items = Abs(sizeof(Unit) - 4); }
                }
                """),
            new("Parts/Shop.cs", """
                using Unit = System.Byte;
                namespace Town
                {
                    using System.Text;
                    partial class Shop
                    {
                        [Event, Schedule(nameof(Tick), After = "2.5 * sizeof(Unit)", With = "new StringBuilder()")]
                        void Tick(StringBuilder text) { Items += sizeof(Unit) + text.Length + (Exp(1) < 0 ? 1 : 0); }
                    }
                }
                """),
        ];

        AssertTicks(new TestProject(files).Load().Run("Town.Shop"));
    }

    [Theory]
    [InlineData("LARGE", 10)]
    [InlineData("SMALL", 1)]
    public void A_routine_may_hold_directives(string symbol, int expected)
    {
        var file = new SourceFile("Model.cs", ModelBody.InClass("""
            [TimeAverage] int Items;
            [Start, Schedule(nameof(Tick), After = "1")] void Begin() { }
            #region Events
            [Event]
            #if NEVER
            [Schedule(nameof(Tick), After = "1")]
            #endif
            void Tick()
            {
            #pragma warning disable CS0219
                int unused = 0;
            #pragma warning restore CS0219
            #if LARGE
                Items += Exp(1) < 0 ? 0 : 10;
            #else
                Items++;
            #endif
            #endregion
            }
            """));

        Assert.Equal(expected, new TestProject([file], symbols: [symbol]).Load().Run("Shop", new RunOptions { Until = 5 })["Items"].Final);
    }

    [Fact]
    public void A_routine_sees_its_own_name_and_line() => Assert.Equal(705, ModelBody.Run("""
        [TimeAverage] int Seen;
        static int Caller([System.Runtime.CompilerServices.CallerMemberName] string name = "", [System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => name == "Tick" ? line * 100 + 5 : 0;
        [Start, Schedule(nameof(Tick), After = "1")] void Begin() { }
        [Event] void Tick() { Seen = Exp(1) < 0 ? 0 : Caller(); }
        """)["Seen"].Final);

    private static string Expand(string declaration) =>
        declaration.Replace("MODEL", "[Model(Until = 10, Warmup = 0.0)]", StringComparison.Ordinal).Replace("MEMBERS", Members, StringComparison.Ordinal);

    private static LoadedProject Build(string declaration) => TestProject.Of(Expand(declaration)).Load();

    private static void AssertTicks(RunResult result) => Assert.Equal((1.5, 4, 4), (result["Items"].Mean, result["Items"].Final, result.Events));
}
