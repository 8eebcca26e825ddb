using Compiled.Simulation.Analyzers.Checks;

namespace Compiled.Simulation.Tests.Checks;

public class ConditionTests
{
    [Theory]
    [InlineData("""public bool busy; [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "busy = true")] void A() { }""", "busy = true")]
    [InlineData("""int n; [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "n++ < 3")] void A() { }""", "n++")]
    [InlineData("""readonly Queue<int> line = new(); [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "line.TryDequeue(out var job)")] void A() { }""", "line.TryDequeue(out var job)")]
    [InlineData("""int n; bool Take() => --n > 0; [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "Take()")] void A() { }""", """"Take()"""")]
    [InlineData("""readonly Queue<int> line = new(); [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "line.TryPeek(out var job) && Bernoulli(0.5)")] void A() { }""", null)]
    [InlineData("""bool Any() { var all = new List<int>(); all.Add(1); int k = 0; k++; return all.Count == k; } [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "Any()")] void A() { }""", null)]
    [InlineData("""readonly RandomStream own = new("own"); [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "own.Bernoulli(0.5)")] void A() { }""", null)]
    public void A_condition_must_not_change_the_state(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.SideEffect, underlined);

    [Fact]
    public void The_stop_condition_must_not_change_the_state() =>
        Expect.Finding(Expect.Class(Expect.Ticking + "void Tick() { } public bool done;", "StopWhen = \"done = true\""), CheckRules.SideEffect, "done = true");

    [Theory]
    [InlineData(""" [Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "Exp(1)", If = "Now != 100")] void A() { }""", "Now != 100")]
    [InlineData(Expect.Ticking + "void Tick() { x += 0.1; if (x == 1) Stop(); } double x;", "x == 1")]
    [InlineData(Expect.Ticking + "void Tick() { x -= 0.1; if (x == 0) Stop(); } double x = 1;", "x == 0")]
    [InlineData(Expect.Ticking + "void Tick() { x -= Step(); if (x == 0) Stop(); } double x = 1; double Step() => Uniform(0, 1);", "x == 0")]
    [InlineData(Expect.Ticking + "void Tick() { x += 1; if (x == 10) Stop(); } double x;", null)]
    [InlineData(Expect.Ticking + "void Tick() { x = Math.Max(0, x - 0.1); if (x == 0) Stop(); } double x = 1;", null)]
    [InlineData(Expect.Ticking + "void Tick() { if (due == -1 || due == double.PositiveInfinity) due = Now + 2; } double due = -1;", null)]
    [InlineData(Expect.Ticking + "void Tick() { if (last == Now) Stop(); last = Now; } double last;", null)]
    [InlineData(Expect.Ticking + "void Tick() { double gap = Now - last; if (gap != 0) last = Now; } double last;", null)]
    [InlineData(Expect.Ticking + "void Tick() { if (Share == 0.3) Stop(); } [Parameter] public double Share = 0.3;", null)]
    [InlineData(Expect.Ticking + "void Tick() { double x = Exp(1); best = Math.Min(best, x); if (best == x) Stop(); } double best = 9;", null)]
    [InlineData("""[Start, Schedule("A")] void Begin() { } [Event, Schedule("A", After = "1", If = "Now != 10")] void A() { }""", null)]
    public void Rounded_values_are_not_compared_exactly(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.ExactComparison, underlined);

    [Theory]
    [InlineData("Initialize | x = 0 | | | | A // A | x += 0.1 | x != 3 | 1 | | A", "x != 3")]
    [InlineData("Initialize | | | | | A // A | | CLK != 3 | Exp(1) | | A", "CLK != 3")]
    [InlineData("Initialize | x = 0 | | | | A // A | x += floor(Uni(1, 3)) | x != 3 | Exp(1) | | A", null)]
    [InlineData("Initialize | x = 0 | | | | A // A | x++ | x / 2 == 1 | Exp(1) | | A", null)]
    [InlineData("Initialize | ENT[0] = 0; ENT[1] = 0 | | | | A // A | ENT[0] = CLK; ENT[1] = Poisson(2) | ENT[1] == 2 | Exp(1) | | A", null)]
    public void A_tables_whole_numbers_may_be_compared_exactly(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.ExactComparison, underlined);

    [Theory]
    [InlineData("Initialize | ENT[0] = 0 | | | | A // A | | PUT{FIF; 1} & GET{FST; 1} | 1 | | A", null)]
    public void A_tables_lists_may_be_used_in_a_condition(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.SideEffect, underlined);

    [Theory]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "1 / 2")] void Begin() { } [Event] void A() { }""", "1 / 2")]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "1.5 + Exp(60 / n)")] void Begin() { } [Event] void A() { }""", "60 / n")]
    [InlineData(Expect.Ticking + "void Tick() => ScheduleTick(n / 2); public int n = 3;", "n / 2")]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "60 / 4 + 60 * n / 2 + n / 2.0")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "(int)(n / 2) + gaps[n / 2]")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "Erlang(n / 2, 1)")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "(n + size - 1) / size + n / size * size")] void Begin() { } [Event] void A() { }""", null)]
    [InlineData("""public int n = 3, size = 2; public double[] gaps = [1, 2]; [Start, Schedule("A", After = "n / 2 > 0 ? 1 : 2")] void Begin() { } [Event] void A() { }""", null)]
    public void A_time_must_not_lose_its_fraction(string members, string? underlined) =>
        Expect.Finding(Expect.Class(members), CheckRules.IntegerDivision, underlined);

    [Theory]
    [InlineData("Initialize | | | 1 / 2 | | A // A | | | | | ", null)]
    public void A_table_divides_real_numbers(string rows, string? underlined) =>
        Expect.Finding(Expect.Table(rows), CheckRules.IntegerDivision, underlined);
}
