namespace Compiled.Simulation.Tests;

public class QueueingTheoryTests
{
    private const int Unlimited = int.MaxValue;

    // Student's t for the thirty replications of a long run.
    private const double HalfWidthInErrors = 2.045;

    [Theory]
    [InlineData(1, Unlimited, 0, 0.8, 0.2, 0.8, 0, 3.2, 4, 4, 100_000)]
    [InlineData(3, Unlimited, 0, 2.4, 0.056180, 0.647191, 0, 2.588764, 4.988764, 1.078652, 40_000)]
    [InlineData(1, 5, 0, 0.9, 0.213420, 0.786580, 0.126023, 1.408203, 2.194782, 1.790286, 25_000)]
    [InlineData(1, 5, 0, 1, 0.166667, 0.833333, 0.166667, 1.666667, 2.5, 2, 20_000)]
    [InlineData(5, 5, 0, 4, 0.023328, 0.199067, 0.199067, 0, 3.203733, 0, 15_000)]
    [InlineData(4, Unlimited, 2, 5, 0.004552, 0.820951, 0.259026, 2.590255, 6.295128, 0.518051, 30_000)]
    public void Markovian_queues_meet_their_closed_forms(
        int servers, int room, double patience, double rate, double empty, double allBusy, double lost, double lq, double l, double wq, double length)
    {
        var result = WaitingSystem.Replicate(
            m => (m.Servers, m.Room, m.Gaps, m.Patience) = (servers, room, Distribution.Exp(1 / rate), patience > 0 ? Distribution.Exp(patience) : null), Runs.Long(length, 1000));

        Meets(result["Empty"], empty);
        Meets(result["AllBusy"], allBusy);
        Meets(result["Lost"], lost);
        Meets(result["Lq"], lq);
        Meets(result["L"], l);
        Meets(result["Wq"], wq);
    }

    [Fact]
    public void Constant_uniform_and_phase_type_service_meet_the_Pollaczek_Khinchine_formula()
    {
        static StatisticResult Wait(double meanGap, Distribution service, double length) =>
            WaitingSystem.Replicate(m => (m.Gaps, m.Service) = (Distribution.Exp(meanGap), service), Runs.Long(length))["Wq"];

        Meets(Wait(1.25, Distribution.Uniform(1, 1), 60_000), 2);
        Meets(Wait(6, Distribution.Uniform(4, 6), 400_000), 12.66667);
        Meets(Wait(2, Distribution.PhaseType([1, 0], [[-2, 1], [0, -0.5]]), 120_000), 5.5);
    }

    [Fact]
    public void A_Jackson_network_has_its_product_form()
    {
        const double Length = 40_000;
        var result = JacksonNetwork.Replicate(_ => { }, Runs.Long(Length));

        double[] flows = [1.287879, 1.272727, 1.151515];
        double[] present = [1.808511, 2.138889, 3.304348];
        for (int station = 0; station < 3; station++)
        {
            Meets(result[$"Visits[{station}]"], flows[station] * Length);
            Meets(result[$"L[{station}]"], present[station]);
        }

        Meets(result["Sojourn"], 4.834498);
    }

    [Fact]
    public void With_uniform_gaps_the_share_lost_is_not_the_share_of_time_full()
    {
        const double Length = 200_000;
        var result = WaitingSystem.Replicate(m => (m.Gaps, m.Service, m.Room) = (Distribution.Uniform(1, 8), Distribution.Exp(4), 5), Runs.Long(Length));

        Meets(result["Lost"], 0.064501);
        Meets(result["Full"], 0.098595);
        Meets(result["Served"], 0.207889 * Length);
        Meets(result["AllBusy"], 0.831554);
        Meets(result["Wq"], 6.296815);
        Meets(result["Lq"], 1.309036);
        Meets(result["W"], 10.29682);
    }

    [Fact]
    public void Both_types_of_job_wait_equally_long()
    {
        var varied = TwoJobTypes.Replicate(_ => { }, Runs.Long(500_000, 5000));
        var constant = TwoJobTypes.Replicate(
            m => (m.Gaps, m.Work) = ([Distribution.Exp(2), Distribution.Exp(4)], [Distribution.Uniform(1, 1), Distribution.Uniform(1.4, 1.4)]), Runs.Long(100_000));

        Meets(varied["Busy"], 0.9);
        Meets(varied["Wait[0]"], 14.29167);
        Meets(varied["Wait[1]"], 14.29167);
        Meets(constant["Busy"], 0.85);
        Meets(constant["Wait[0]"], 3.3);
        Meets(constant["Wait[1]"], 3.3);
    }

    [Theory]
    [InlineData(1, 0.75, false, 0.8625, 0.1125, 4.114205, 100_000)]
    [InlineData(1.5, 0.25, true, 0.65625, 0.28125, 15.75852, 250_000)]
    [InlineData(1.5, 0.31, true, 0.81375, 0.34875, 36.29419, 600_000)]
    public void Failures_in_working_time_lengthen_the_service(double rate, double work, bool longRepairs, double occupied, double down, double wait, double length)
    {
        var result = InterruptedMachine.Replicate(
            m => (m.ArrivalRate, m.Work, m.RepairTime) = (rate, work, longRepairs ? Distribution.Gamma(2.0 / 3, 22.5) : m.RepairTime), Runs.Long(length, 5000));

        Meets(result["Occupied"], occupied);
        Meets(result["Down"], down);
        Meets(result["Wait"], wait);
    }

    // Each row has the customers that make its tolerance about four standard errors.
    [Theory]
    [InlineData(0.5, false, 0.25, 1.0 / 3, 0.03, 0.4)]
    [InlineData(0.5, false, 0.8, 4, 0.03, 2)]
    [InlineData(0.2448, false, 0.25, 0.5355, 0.03, 0.8)]
    [InlineData(0.2448, false, 0.8, 7.170, 0.03, 4.7)]
    [InlineData(0.113, false, 0.25, 1.199, 0.03, 4)]
    [InlineData(0.113, false, 0.8, 24.36, 0.03, 15)]
    [InlineData(0.0362, false, 0.25, 6.97, 0.06, 12)]
    [InlineData(0.0362, false, 0.8, 217, 0.06, 47)]
    [InlineData(0.1229, true, 0.25, 0.2498, 0.03, 1)]
    [InlineData(0.1229, true, 0.8, 5.103, 0.03, 5.5)]
    [InlineData(0.0483, true, 0.25, 0.2267, 0.03, 1.1)]
    [InlineData(0.0483, true, 0.8, 13.87, 0.03, 27)]
    public void Correlated_gaps_change_the_wait_as_published(double reach, bool alternates, double rate, double wait, double tolerance, double millions)
    {
        double warmup = 20_000 / rate;
        var options = new RunOptions { Replications = 20, Warmup = warmup, Until = warmup + (millions * 1e6 / 20 / rate) };

        var result = CorrelatedArrivals.Replicate(m => (m.Reach, m.Alternates, m.ArrivalRate) = (reach, alternates, rate), options);

        Assert.Equal(wait, result["Wait"].Mean, tolerance * wait);
    }

    private static void Meets(StatisticResult actual, double exact)
    {
        double error = actual.HalfWidth / HalfWidthInErrors;
        Assert.InRange(error, 0, 0.01 * exact);
        Assert.Equal(exact, actual.Mean, 4 * error);
    }
}
