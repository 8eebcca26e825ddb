using static Compiled.Simulation.Sim;

namespace Compiled.Simulation.Tests.Movement;

/// <summary>The stepped belt lets no item overlap, overtake or vanish, so neither does a conveyor whose positions and times agree with it.</summary>
public class ConveyorPropertyTests
{
    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void A_conveyor_agrees_with_small_steps_in_whole_numbers_and_in_fractions_late_on_the_clock(bool accumulates, bool isLoop) => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        var scenario = new BeltScenario(seed, accumulates, isLoop);
        var expected = new SteppedBelt(scenario);

        new Replay(scenario, unit: 1, pace: 1, origin: 0).Matches(expected);
        new Replay(scenario, unit: 0.007, pace: 0.3, origin: 0.1).Matches(expected);
        new Replay(scenario, unit: 0.0013, pace: 1.7, origin: 1e8 / 3).Matches(expected);
    });

    /// <summary>Plays a scenario on a real conveyor, with other units of length and time.</summary>
    private sealed class Replay(BeltScenario scenario, double unit, double pace, double origin)
    {
        private const double Tolerance = 0.01;

        private readonly Conveyor belt = new(
            scenario.Length * unit, pace, unit, scenario.Accumulates, scenario.Stations.Select((position, i) => ($"S{i}", position * unit)), scenario.IsLoop);

        public void Matches(SteppedBelt expected)
        {
            int[] stops = new int[scenario.Jobs.Length];

            Stage.Play(belt, [Drive, () => Probe(expected), .. scenario.Jobs.Select((job, i) => (Func<Flow>)(() => Supervise(job, expected.Reached[i], () => stops[i]++)))]);

            Assert.Equal(expected.Reached.Select(steps => steps.Count), stops);
            Assert.Empty(belt.Positions());
        }

        private double TimeOf(double step) => origin + scenario.Phases
            .Select((phase, i) => Math.Max(0, Math.Min(step, i + 1 < scenario.Phases.Length ? scenario.Phases[i + 1].Begins : step) - phase.Begins) * unit / (pace * phase.Speed)).Sum();

        // On a loop, a hair before its end is its start.
        private double InUnits(double position) => scenario.IsLoop && position / unit > scenario.Length - Tolerance ? 0 : position / unit;

        private Flow Until(double step) => Delay(Math.Max(0, TimeOf(step) - Now));

        private async Flow Drive()
        {
            foreach (BeltScenario.Phase phase in scenario.Phases)
            {
                await Until(phase.Begins);
                belt.Speed = pace * phase.Speed;
                (phase.IsStopped ? belt.Stop : (Action)belt.Restart)();
            }
        }

        private async Flow Probe(SteppedBelt expected)
        {
            foreach ((int step, double[] positions) in expected.Probes)
            {
                await Until(step + 0.5);
                Assert.Equal(positions, belt.Positions().Select(InUnits).OrderDescending(), (first, second) => Math.Abs(first - second) < Tolerance);
                Assert.Equal(positions.Length, belt.Count);
            }
        }

        private async Flow Supervise(BeltScenario.Job job, List<int> steps, Action noteStop)
        {
            await Until(job.Comes);
            Entity rider = Start(Ride(job, steps, noteStop));
            if (job.Cancelled > 0)
            {
                await Until(job.Cancelled);
                rider.Cancel();
            }
        }

        private async Flow Ride(BeltScenario.Job job, List<int> steps, Action noteStop)
        {
            using ConveyorPlace place = await belt.Access($"S{job.Way[0]}", job.Length * unit, job.Priority);
            for (int i = 0; i < job.Way.Length; i++)
            {
                if (i > 0)
                {
                    await place.Convey($"S{job.Way[i]}");
                }

                noteStop();
                Assert.InRange(Now, TimeOf(steps[i] - Tolerance), TimeOf(steps[i] + Tolerance));
                await Until(steps[i] + job.Dwells[i]);
            }
        }
    }
}
