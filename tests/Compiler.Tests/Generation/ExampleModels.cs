namespace Compiled.Simulation.Tests.Generation;

internal static class ExampleModels
{
    public const string SingleServer = """
        [Model(Until = 500)]
        public partial class SingleServer
        {
            [Parameter] public double MeanGap = 5;
            [TimeAverage] int Q;
            [TimeAverage] int M = 1;
            readonly Fifo<double> arrivals = new();
            readonly Tally TimeInSystem = new();

            [Start, Schedule(nameof(Arrive))]
            void Begin() { }

            [Event]
            [Schedule(nameof(Arrive), After = "Exp(MeanGap)")]
            [Schedule(nameof(Load), If = "M > 0")]
            void Arrive() { Q++; arrivals.Enqueue(Now); }

            [Event, Schedule(nameof(Unload), After = "Uniform(4, 6)")]
            void Load() { M--; Q--; }

            [Event, Schedule(nameof(Load), If = "Q > 0")]
            void Unload() { M++; TimeInSystem.Add(Now - arrivals.Dequeue()); }
        }
        """;

    public const string ImpatientCustomers = """
        [Model(Warmup = 10, StopWhen = "Lost >= 100")]
        public partial class ImpatientCustomers
        {
            [TimeAverage] readonly int[] Waiting = new int[2];
            [TimeAverage] int Total => Waiting[0] + Waiting[1];
            [Counter] int Lost;

            [Start, Schedule(nameof(Arrive), With = "0")]
            void Begin() { }

            [Event]
            [Schedule(nameof(Arrive), After = "Exp(3)", With = "customer + 1")]
            [Schedule(nameof(GiveUp), After = "5", With = "customer", Priority = 1)]
            void Arrive(int customer)
            {
                Waiting[customer % 2]++;
                ScheduleServe(Uniform(1, 8), customer);
            }

            [Event, Cancel(nameof(GiveUp), With = "customer")]
            void Serve(int customer) => Leave(customer);

            [Event, Cancel(nameof(Serve), With = "customer")]
            void GiveUp(int customer) { Lost++; Leave(customer); }

            void Leave(int customer) => Waiting[customer % 2]--;
        }
        """;
}
