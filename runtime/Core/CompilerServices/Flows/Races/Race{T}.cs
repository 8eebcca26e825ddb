using System.Runtime.CompilerServices;

namespace Compiled.Simulation.CompilerServices;

/// <summary>A race that keeps the winner's number and value.</summary>
internal sealed class Race<T> : Race, IGives<int>, IGives<(int Index, T Value)>
{
    private readonly Stack<Race<T>> spare;
    private (int Index, T Value) winner;

    private Race(FlowRun run, bool givesValue, Stack<Race<T>> spare)
        : base(run, givesValue) => this.spare = spare;

    public static Race<T> Rent(bool givesValue = true)
    {
        FlowRun run = FlowRun.Required;
        Stack<Race<T>> spare = run.Shared<Pools>().Of(givesValue);
        return spare.TryPop(out Race<T>? race) ? race : new Race<T>(run, givesValue, spare);
    }

    public Flow ForAll() => new(this, Issue(all: true));

    public Flow<TResult> ForFirst<TResult>() => new(this, Issue(all: false));

    public (int Index, T Value) Result(Frame strand)
    {
        Free();
        return winner;
    }

    int IGives<int>.Result(Frame strand) => Result(strand).Index;

    public override void DropValue(Branch loser) => ValueOf(loser);

    protected override void Collect(Branch branch) => winner = (branch.Index, ValueOf(branch));

    protected override void ReturnToPool() => spare.Push(this);

    private static T ValueOf(Branch branch) => branch.Flow.Source.GivesValue ? Unsafe.As<IGives<T>>(branch.Flow.Source).Result(branch) : default!;

    private sealed class Pools
    {
        private readonly Stack<Race<T>> withValue = new();
        private readonly Stack<Race<T>> without = new();

        public Stack<Race<T>> Of(bool givesValue) => givesValue ? withValue : without;
    }
}
