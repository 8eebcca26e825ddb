using Compiled.Simulation.Tests.Harness;

namespace Compiled.Simulation.Tests.Behaviour;

/// <summary>
/// In each case the value is 0 until time 2, then 5 until 6, then 1 until 10. Only the way in which
/// <c>Set(int v)</c> writes it differs.
/// </summary>
public class TimeAverageTests
{
    private const string Script = """
        [Start]
        [Schedule(nameof(Set), After = "2", With = "99"), Schedule(nameof(Set), After = "2", With = "5"), Schedule(nameof(Set), After = "6", With = "1")]
        [Schedule(nameof(Idle), After = "4"), Schedule(nameof(Idle), After = "7")]
        void Begin() { }

        [Event] void Idle() { }
        """;

    private static readonly RunOptions UntilTen = new() { Until = 10 };

    [Theory]
    [InlineData("this.Q = v;", "")]
    [InlineData("Outer(v);", "void Outer(int v) => Inner(v); void Inner(int v) { Q = v; }")]
    [InlineData("Climb(v);", "void Climb(int v) { if (Q != v) { Q += Math.Sign(v - Q); Climb(v); } }")]
    [InlineData("Local(); void Local() => Q = v;", "")]
    [InlineData("Put(ref Q, v);", "static void Put(ref int place, int v) => place = v;")]
    [InlineData("int.TryParse(v.ToString(), out Q);", "")]
    [InlineData("System.Threading.Interlocked.Exchange(ref Q, v);", "")]
    [InlineData("Place() = v;", "ref int Place() => ref Q;")]
    [InlineData("Place = v;", "ref int Place => ref Q;")]
    [InlineData("(v > 0 ? ref Q : ref other) = v;", "int other;")]
    [InlineData("new Span<int>(ref Q)[0] = v;", "")]
    [InlineData("Poke(in Q, v);", "static void Poke(in int place, int v) => System.Runtime.CompilerServices.Unsafe.AsRef(in place) = v;")]
    [InlineData("(Q, _) = (v, 0);", "")]
    [InlineData("(_, (Q, _)) = (0, (v, 0));", "")]
    [InlineData("Wrapped = v;", "int Wrapped { set => Q = value; }")]
    [InlineData("this[v] = true;", "bool this[int v] { set => Q = v; }")]
    [InlineData("set(v);", "readonly Action<int> set; public Shop() { set = v => Q = v; }")]
    [InlineData("set(v);", "readonly Action<int> set; public Shop() { set = Store; } void Store(int v) => Q = v;")]
    [InlineData("Changed(v);", "event Action<int> Changed; public Shop() { Changed += v => Q = v; }")]
    [InlineData("new List<int> { v }.ForEach(each => Q = each);", "")]
    [InlineData("next = v; writer.MoveNext();", "int next; readonly IEnumerator<int> writer; public Shop() { writer = Write(); } IEnumerator<int> Write() { while (true) { yield return Q = next; } }")]
    [InlineData("new Clerk(this).Put(v);", "sealed class Clerk(Shop shop) { public void Put(int v) => shop.Q = v; }")]
    [InlineData("clerk.Put(v);", "readonly Clerk clerk; public Shop() { clerk = new(this); } sealed class Clerk(Shop shop) { public void Put(int v) => shop.Q = v; }")]
    [InlineData("using var scope = new Scope(this, v);", "sealed class Scope(Shop shop, int v) : IDisposable { public void Dispose() => shop.Q = v; }")]
    [InlineData("_ = this + v;", "public static int operator +(Shop shop, int v) => shop.Q = v;")]
    [InlineData("Put(this, v);", "static void Put(Shop shop, int v) => shop.Q = v;")]
    [InlineData("var alias = this; alias.Q = v;", "")]
    [InlineData("next = v; _ = $\"{this}\";", "int next; public override string ToString() => (Q = next).ToString();")]
    [InlineData("try { throw new InvalidOperationException(); } catch (InvalidOperationException) when ((Q = v) > 0) { }", "")]
    [InlineData("next = v; _ = writes.Count();", "int next; readonly IEnumerable<int> writes; public Shop() { writes = Enumerable.Range(0, 1).Select(_ => Q = next).Where(_ => true); }")]
    [InlineData("next = v; foreach (int _ in writes) { }", "int next; readonly IEnumerable<int> writes; public Shop() { writes = from one in new[] { 1 } select Q = next; }")]
    [InlineData("Other(v);", "[Event] void Other(int v) => Q = v;")]
    [InlineData("Store(v);", "partial void Store(int v); partial void Store(int v) => Q = v;")]
    [InlineData("Store<long>(v);", "void Store<T>(int v) => Q = v;")]
    [InlineData("_ = new Box { Owner = this, Value = v };", "sealed class Box { public Shop? Owner; public int Value { set => Owner!.Q = value; } }")]
    [InlineData("_ = new Box(this) { v };", "sealed class Box(Shop shop) : List<int> { public new void Add(int v) => shop.Q = v; }")]
    [InlineData("_ = new Child(this, v);", "class Parent { public Parent(Shop shop, int v) => shop.Q = v; } sealed class Child(Shop shop, int v) : Parent(shop, v);")]
    public void A_field_is_followed(string write, string members) =>
        AssertFollowed(ModelBody.Run($"[TimeAverage] int Q = 0;\n{members}\n[Event] void Set(int v) {{ {write} }}\n{Script}", UntilTen), "Q");

    [Theory]
    [InlineData("Q[1] = v;", "")]
    [InlineData("Q[^2] = v;", "")]
    [InlineData("int i = 1; Q[i++] = v; Q[i] = 0;", "")]
    [InlineData("Q[1L] += v - Q[1u];", "")]
    [InlineData("Q[Next()] = v; Q[Next()] = 0;", "int calls; int Next() => ++calls % 2;")]
    [InlineData("(Q[0], Q[1]) = (Q[1], v);", "")]
    [InlineData("ref int cell = ref Q[1]; cell = v;", "")]
    [InlineData("int[] alias = Q; alias[1] = v;", "")]
    [InlineData("if (Q is { Length: 3 } alias) { alias[1] = v; }", "")]
    [InlineData("alias[1] = v;", "readonly int[] alias; public Shop() { alias = Q; }")]
    [InlineData("alias[1] = v;", "readonly int[] alias = new int[3]; public Shop() { Q = alias; }")]
    [InlineData("memory.Span[1] = v;", "readonly Memory<int> memory; public Shop() { memory = Q; }")]
    [InlineData("Cells[1] = v;", "int[] Cells => Q;")]
    [InlineData("Q.AsSpan()[1] = v;", "")]
    [InlineData("Span<int> all = Q; all.Fill(v);", "")]
    [InlineData("foreach (ref int cell in Q.AsSpan()) { cell = v; }", "")]
    [InlineData("Array.Fill(Q, v);", "")]
    [InlineData("Q.SetValue(v, 1);", "")]
    [InlineData("new[] { v, v }.CopyTo(Q, 0);", "")]
    [InlineData("((IList<int>)Q)[1] = v;", "")]
    [InlineData("Q = [0, v, 0];", "")]
    [InlineData("Q = new int[3]; Q[1] = v;", "")]
    [InlineData("Array.Resize(ref Q, Q.Length + 1); Q[1] = v;", "")]
    [InlineData("spare[1] = v; (Q, spare) = (spare, Q);", "int[] spare = new int[2];")]
    [InlineData("segment[1] = v;", "ArraySegment<int> segment; public Shop() { segment = Q; }")]
    [InlineData("both.Cells[1] = v;", "readonly (int[] Cells, int Spare) both; public Shop() { both = (Q, 0); }")]
    [InlineData("rows[0][1] = v;", "readonly int[][] rows; public Shop() { rows = Enumerable.Repeat(Q, 2).ToArray(); }")]
    [InlineData("rows[0][1] = v;", "readonly List<int[]> rows = []; public Shop() { rows.Add(Q); }")]
    [InlineData("rows[0][1] = v;", "readonly int[][] rows = new int[1][]; public Shop() { Array.Fill(rows, Q); }")]
    [InlineData("Q[1] = Grow(v); Q[1] = v;", "int Grow(int v) { Q = new int[Q.Length + 1]; return v; }")]
    [InlineData("Q[Grow()] = v; Q[1] = v;", "int Grow() { Q = new int[Q.Length + 1]; return Q.Length - 2; }")]
    [InlineData("Q = [0, v]; Q[0]++;", "")]
    [InlineData("Buffer.BlockCopy(new[] { v }, 0, Q, 4, 4);", "")]
    [InlineData("new List<int> { v }.CopyTo(Q, 1);", "")]
    public void An_array_element_is_followed(string write, string members) =>
        AssertFollowed(ModelBody.Run($"[TimeAverage] int[] Q = new int[3];\n{members}\n[Event] void Set(int v) {{ {write} }}\n{Script}", UntilTen), "Q[1]");

    [Theory]
    [InlineData("Q", "int Q { get; set; }", "Q = v;")]
    [InlineData("Q", "int Q => a + b; int a; int b;", "a = v - 1; b = 1;")]
    [InlineData("Q", "int Q => Twice() / 2; int Twice() => 2 * Inner; int Inner => a; int a;", "a = v;")]
    [InlineData("Q", "int Q => cells.Sum(); readonly int[] cells = new int[2];", "cells[1] = v;")]
    [InlineData("Q", "int Q => line.Count; readonly Fifo<int> line = new();", "while (line.Count < v) { line.Enqueue(0); } while (line.Count > v) { line.Dequeue(); }")]
    [InlineData("Q", "int Q => list.Count; readonly List<int> list = [];", "list.Clear(); list.AddRange(new int[v]);")]
    [InlineData("Q", "int Q => tank.Level; readonly Tank tank = new(); sealed class Tank { public int Level; }", "tank.Level = v;")]
    [InlineData("Q", "int Q => tank.Level; Tank tank; struct Tank { public int Level; public void Fill(int v) => Level = v; }", "tank.Fill(v);")]
    [InlineData("Q", "int Q => pair.Item2; (int, int) pair;", "pair.Item2 = v;")]
    [InlineData("Q", "int Q => read(); readonly Func<int> read; int a; public Shop() { read = () => a; }", "a = v;")]
    [InlineData("Q", "int Q => shared; [ThreadStatic] static int shared;", "shared = v;")]
    [InlineData("Q", "readonly Fifo<int> Q = new();", "var line = Q; while (line.Count < v) { line.Enqueue(0); } while (line.Count > v) { line.Dequeue(); }")]
    [InlineData("Q[1]", "readonly Fifo<int>[] Q = [new(), new()];", "while (Q[1].Count < v) { Q[1].Enqueue(0); } while (Q[1].Count > v) { Q[1].Dequeue(); }")]
    [InlineData("Q[1]", "readonly Fifo<int>[] Q = [new(), new()];", "foreach (var line in Q) { while (line.Count < v) { line.Enqueue(0); } while (line.Count > v) { line.Dequeue(); } }")]
    [InlineData("Q[1,2]", "readonly int[,] Q = new int[2, 3];", "Q[1, 2] = v;")]
    [InlineData("Q[1,2,3]", "readonly int[,,] Q = new int[2, 4, 5];", "Q[1, 2, 3] = v;")]
    [InlineData("Q[1]", "int[] Q = [];", "Q = [0, v];")]
    [InlineData("Q[1]", "int[]? Q;", "Q = [0, v];")]
    [InlineData("Q", "byte Q;", "Q = (byte)v;")]
    [InlineData("Q", "ulong Q;", "Q = (ulong)v;")]
    [InlineData("Q", "float Q;", "Q = v;")]
    [InlineData("Q", "decimal Q;", "Q = v;")]
    [InlineData("Q", "int Q => line.Count > 0 ? line.Peek().Size : 0; readonly Fifo<Job> line = new(); readonly Job job = new(); sealed class Job { public int Size; }", "if (line.Count == 0) { line.Enqueue(job); } else { job.Size = v; }")]
    [InlineData("Q", "int Q => rows[0][0]; readonly int[][] rows = [[0]];", "rows[0][0] = v;")]
    [InlineData("Q", "int Q => lists[0].Count; readonly List<List<int>> lists = [[]];", "foreach (var list in lists) { list.Clear(); list.AddRange(new int[v]); }")]
    [InlineData("Q", "int Q => stock.GetValueOrDefault(1); readonly Dictionary<int, int> stock = [];", "stock[1] = v;")]
    [InlineData("Q", "int Q => holder.Cells[0]; readonly (int[] Cells, int Spare) holder = ([0], 0);", "holder.Cells[0] = v;")]
    [InlineData("Q", "int Q => (int)Math.Round(seen.Count == 0 ? 0 : seen.Mean * seen.Count); readonly Tally seen = new();", "seen.Add(v - Q);")]
    [InlineData("Q[1]", "int[] Q => [0, a]; int a;", "a = v;")]
    public void Other_kinds_of_member_are_followed(string statistic, string members, string write) =>
        AssertFollowed(ModelBody.Run($"[TimeAverage] {members}\n[Event] void Set(int v) {{ {write} }}\n{Script}", UntilTen), statistic);

    [Theory]
    [InlineData("public Action<int>? Hook; [Event] void Set(int v) => Hook!(v);", "var shop = new Shop(); shop.Hook = v => shop.Q = v;")]
    [InlineData("protected virtual void Store(int v) { } [Event] void Set(int v) => Store(v); public sealed class Branch : Shop { protected override void Store(int v) => Q = v; }", "var shop = new Shop.Branch();")]
    [InlineData("[Event] protected virtual void Set(int v) { } public sealed class Branch : Shop { protected override void Set(int v) => Q = v; }", "var shop = new Shop.Branch();")]
    public void A_write_from_outside_the_class_is_followed(string members, string makeShop)
    {
        string source = ModelBody.InClass($"[TimeAverage] public int Q;\n{members}\n{Script}")
            + $"public static class Probe {{ public static object Run() {{ {makeShop} return shop.Run(new RunOptions {{ Until = 10 }}); }} }}";

        AssertFollowed(TestProject.Of(source).Load().Probe<RunResult>(), "Q");
    }

    [Fact]
    public void A_primary_constructors_parameter_is_followed() => AssertFollowed(
        TestProject.Of($"[Model] partial class Shop(int level) {{ Shop() : this(0) {{ }} [TimeAverage] int Q => level; [Event] void Set(int v) => level = v;\n{Script} }}").Load().Run("Shop", UntilTen), "Q");

    [Fact]
    public void A_write_through_a_base_class_is_followed() => AssertFollowed(
        TestProject.Of($$"""
            abstract class Building { protected void Change(int v) => Store(v); protected abstract void Store(int v); }
            [Model] sealed partial class Shop : Building { [TimeAverage] int Q; protected override void Store(int v) => Q = v; [Event] void Set(int v) => Change(v); {{Script}} }
            """).Load().Run("Shop", UntilTen), "Q");

    [Theory]
    [InlineData("""[Schedule(nameof(Idle), If = "Store(v)")]""")]
    [InlineData("""[Schedule(nameof(Idle), After = "Store(v) ? 1 : 2")]""")]
    public void A_write_from_an_edge_is_followed(string edge) =>
        AssertFollowed(ModelBody.Run($"[TimeAverage] int Q; bool Store(int v) => (Q = v) > 0;\n[Event]{edge} void Set(int v) {{ }}\n{Script}", UntilTen), "Q");

    [Fact]
    public void An_infinite_value_held_for_no_time_leaves_no_mark() =>
        AssertFollowed(ModelBody.Run($"[TimeAverage] double Q; [Event] void Set(int v) => Q = v == 99 ? double.PositiveInfinity : v;\n{Script}", UntilTen), "Q");

    [Fact]
    public void An_infinite_value_held_for_some_time_makes_the_mean_infinite()
    {
        var q = ModelBody.Run($"[TimeAverage] double Q; [Event] void Set(int v) => Q = v == 5 ? double.PositiveInfinity : v;\n{Script}", UntilTen)["Q"];

        Assert.Equal((double.PositiveInfinity, 0, double.PositiveInfinity, 1), (q.Mean, q.Min, q.Max, q.Final));
    }

    [Fact]
    public void An_enum_reports_a_share_for_each_value()
    {
        RunResult result = ModelBody.Run($"enum State : byte {{ Off, Up = 5, Down = 1, Lost = 99 }} [TimeAverage] State state; [Event] void Set(int v) => state = (State)v;\n{Script}", UntilTen);

        Assert.Equal((0.2, 0.4, 0.4, 0), (result["state.Off"].Mean, result["state.Up"].Mean, result["state.Down"].Mean, result["state.Lost"].Mean));
    }

    private static void AssertFollowed(RunResult result, string name) =>
        Assert.Equal((2.4, 0, 5, 1), (result[name].Mean, result[name].Min, result[name].Max, result[name].Final));
}
