using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Flows;

public class RaceTests
{
    private enum Power { Off, On }

    [Fact]
    public void Of_waits_that_are_over_at_once_the_first_written_wins() => Assert.Equal("(0, 1, 0) 0", Stage.NotesOf(async s =>
    {
        var (index, grant) = await FirstOf(s.A.Seize(), s.B.Seize());
        s.Note((index, s.A.Busy, s.B.Busy));
        grant.Release();
    }));

    [Fact]
    public void A_change_of_state_that_is_made_at_the_deadline_wins() => Assert.Equal("(0, 1) 5", Stage.NotesOf(async s =>
    {
        var machine = new Resource<Power>(Power.On);
        Start(Stage.At(5, () => machine.TryChange(Power.On, Power.Off)));
        await Delay(1);
        s.Note((await FirstOf(machine.Change(Power.Off, Power.On), Delay(4)), machine[Power.On]));
    }));

    [Fact]
    public void A_take_does_not_make_room_for_the_put_that_it_beats() => Assert.Equal("((1, 7), 0) 0", Stage.NotesOf(async s =>
    {
        var store = new Store<int>(1);
        await store.Put(7);
        s.Note((await FirstOf<int>(store.Put(8), store.Take()), store.Count));
    }));

    [Fact]
    public void An_inner_loser_that_leaves_its_queue_serves_no_outer_loser() => Assert.Equal("(0, 0) 3", Stage.NotesOf(async s =>
    {
        var stock = new Inventory(1);
        int winner = await FirstOf(FirstOf(stock.Take(2), Delay(3)).WithoutValue(), stock.Take(1));
        s.Note((winner, 1 - stock.Amount));
    }));

    [Fact]
    public void A_sub_flow_that_loses_unwinds_before_the_race_is_over() => Assert.Equal("(1, 0) 2", Stage.NotesOf(async s => s.Note((await FirstOf(s.A.Use(9), Delay(2)), s.A.Busy))));

    [Fact]
    public void Losers_leave_nothing_behind() => Assert.Equal("done 50", Stage.NotesOf(
        async s =>
        {
            static async Flow<int> Soon()
            {
                await Delay(1);
                return 1;
            }

            var signal = new Signal();
            async Flow<int> Heard()
            {
                await signal.Wait();
                return 1;
            }

            for (int i = 0; i < 50; i++)
            {
                Start(Stage.At(1, () => signal.Send()));
                await FirstOf([Heard(), Heard(), Soon()]);
                await FirstOf(s.A.Seize().WithoutValue(), Soon().WithoutValue());
                s.A.Release();
                Start(Soon()).Handle.Cancel();
            }

            s.Note("done");
        },
        new RunOptions { MaxFlows = 30 }));

    [Fact]
    public void An_exception_in_one_branch_cancels_the_others() => Assert.Equal("(broken, 0) 2", Stage.NotesOf(async s =>
    {
        try
        {
            await AllOf(s.A.Use(9), Stage.At(2, () => throw new InvalidOperationException("broken")));
        }
        catch (InvalidOperationException error)
        {
            s.Note((error.Message, s.A.Busy));
        }
    }));
}
