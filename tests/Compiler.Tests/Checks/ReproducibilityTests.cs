using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Tests.Checks;

public class ReproducibilityTests
{
    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { x = dice.Next() + dice.Next(); } public double x = 1; readonly Random dice = new(1);", "new(1)")]
    [InlineData(Expect.Ticking + "void Tick() { x = Dice.Next(); } public double x = 1; static readonly Random Dice = new();", "Dice.Next()")]
    [InlineData(Expect.Ticking + "void Tick() { x = Help.Roll(); } public double x = 1; static class Help { public static int Roll() => Random.Shared.Next(); }", "Random.Shared")]
    [InlineData(Expect.Ticking + "void Tick() { Console.WriteLine(Guid.NewGuid()); } public double x = 1;", "Guid.NewGuid()")]
    [InlineData(Expect.Ticking + "void Tick() { x = System.Security.Cryptography.RandomNumberGenerator.GetInt32(6); } public double x = 1;", "System.Security.Cryptography.RandomNumberGenerator.GetInt32(6)")]
    [InlineData(Expect.Ticking + "void Tick() { x = new Random((int)Uniform(0, 1e9)).Next(); } public double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() {  } public double x = 1; public static int Seed() => Random.Shared.Next();", null)]
    public void Random_numbers_come_from_the_run(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.OutsideRandomness, underlined);

    [Theory]
    [InlineData(""" [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "DateTime.Now.Hour < 17")] void A() { }""", "DateTime.Now")]
    [InlineData(Expect.Ticking + "void Tick() { x = Environment.TickCount; } public double x = 1;", "Environment.TickCount")]
    [InlineData(Expect.Ticking + "void Tick() { x = watch.ElapsedTicks; } public double x = 1; readonly System.Diagnostics.Stopwatch watch = new();", "new()")]
    [InlineData(Expect.Ticking + "void Tick() { x = new DateTime(2020, 1, 1).AddHours(Now).Hour; } public double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() {  } public double x = 1; public static readonly DateTime Loaded = DateTime.UtcNow;", null)]
    public void Time_comes_from_the_run(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.WallClock, underlined);

    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { count++; count--; } public double x = 1; static int count;", "count++")]
    [InlineData(Expect.Ticking + "void Tick() { Log.Add(Now); } public double x = 1; static readonly List<double> Log = [];", "Log.Add(Now)")]
    [InlineData(Expect.Ticking + "void Tick() { Bins[0] = 1; } public double x = 1; static readonly int[] Bins = [0];", "Bins[0] = 1")]
    [InlineData(Expect.Ticking + "void Tick() { x = Rates[0] + Rates.Sum(); } public double x = 1; static readonly double[] Rates = [1, 2];", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = Scale; } public double x = 1; public static double Scale; public static void Configure() => Scale = 2;", null)]
    public void Runs_share_no_state(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.StaticState, underlined);

    [Theory]
    [InlineData(Expect.Ticking + """void Tick() { Load(); } [Event, Schedule("Unload", After = "1")] void Load() { } [Event] void Unload() { }""", "Load()")]
    [InlineData("[Start] void Begin() => Load(); [Event] void Load() { }", "Load()")]
    [InlineData(Expect.Ticking + "void Tick() { Tick(1); } void Tick(int times) { }", null)]
    public void An_event_is_scheduled_and_not_called(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.DirectCall, underlined);

    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { x = ++n; x = n; } public double x = 1; [Counter] int n;", "n")]
    [InlineData("""[Counter] int n; [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "1", If = "n < 9")] void A() { n++; }""", "n")]
    [InlineData(Expect.Ticking + "void Tick() { n[0]++; x = n[1]; } public double x = 1; [Counter] readonly int[] n = [0, 0];", "n")]
    [InlineData(Expect.Ticking + "void Tick() { n++; n += 2; n = n + 1; } public double x = 1; [Counter] int n; [Result] double Rate => n / Now;", null)]
    [InlineData(Expect.Ticking + "void Tick() { n[n.Length - 1]++; } public double x = 1; [Counter] readonly int[] n = [0, 0];", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = ++n; } public double x = 1; [Counter(KeepsValue = true)] int n;", null)]
    [InlineData(Expect.Ticking + "void Tick() { if (++n == 100) Stop(); } public double x = 1; [Counter] int n;", null)]
    public void A_counter_does_not_steer_the_model(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.CounterRead, underlined);

    [Theory]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(-x * Now); } public double x = 1;", "Exp(-x * Now)")]
    [InlineData(Expect.Ticking + "void Tick() { x = 1 - Exp(x); } public double x = 1;", "Exp(x)")]
    [InlineData(Expect.Ticking + "void Tick() { x = 1 / (1 + Exp(x)); } public double x = 1;", "Exp(x)")]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(Math.Log(x)); } public double x = 1;", "Exp(Math.Log(x))")]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(Normal(0, 1)); } public double x = 1;", "Exp(Normal(0, 1))")]
    [InlineData(Expect.Ticking + "void Tick() { x = 1 + Exp(x) + Math.Exp(-x); } public double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(-1 / Math.Log(0.5 * x)); } public double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(Normal(5, 1, atLeast: 1)); } public double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = Exp(-x); } public double x = 1; static double Exp(double power) => Math.Exp(power);", null)]
    public void Exp_is_not_the_exponential_function(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.ExpOrMathExp, underlined);

    [Theory]
    [InlineData("Initialize | | | | | A // A | | RND < 1 - Exp(2) | 1 | | A", "RND < 1 - Exp(2)")]
    [InlineData("Initialize | | | | | A // A | | RND < 1 - Expo(2) | 1 | | A", null)]
    public void A_table_can_say_that_it_means_the_draw(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.ExpOrMathExp, underlined);
}
