using System.Diagnostics;
using System.Globalization;
using Benchmarks.SingleQueue;
using BenchmarkDotNet.Attributes;
using Compiled.Simulation;

namespace Benchmarks.Replications;

/// <summary>The same replications on one thread, on two, and in two processes that are already warm. Times are per customer.</summary>
[Config(typeof(LongRuns))]
public class TwoCoreBenchmarks
{
    /// <summary>The argument that makes this program the second process.</summary>
    public const string PartnerOption = "--partner";

    private const int Customers = 100_000_000;

    private Process partner = null!;

    [Params(100, 100_000)]
    public int CustomersPerRun { get; set; }

    /// <summary>Does half the work for each line of input, and answers with a line.</summary>
    public static void ActAsPartner()
    {
        while (Console.ReadLine() is { } line)
        {
            Console.WriteLine(Replicate(Customers / 2, int.Parse(line, CultureInfo.InvariantCulture), threads: 1).Events);
        }
    }

    [GlobalSetup(Target = nameof(TwoProcesses))]
    public void StartPartner() => partner = Process.Start(
        new ProcessStartInfo("dotnet", ["exec", "--runtimeconfig", Path.ChangeExtension(Environment.GetCommandLineArgs()[0], "runtimeconfig.json"), typeof(TwoCoreBenchmarks).Assembly.Location, PartnerOption])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    [GlobalCleanup(Target = nameof(TwoProcesses))]
    public void EndPartner()
    {
        partner.StandardInput.Close();
        partner.WaitForExit();
        partner.Dispose();
    }

    [Benchmark(OperationsPerInvoke = Customers, Baseline = true)]
    public long OneThread() => Replicate(Customers, CustomersPerRun, threads: 1).Events;

    [Benchmark(OperationsPerInvoke = Customers)]
    public long TwoThreads() => Replicate(Customers, CustomersPerRun, threads: 2).Events;

    [Benchmark(OperationsPerInvoke = Customers)]
    public long TwoProcesses()
    {
        partner.StandardInput.WriteLine(CustomersPerRun);
        return Replicate(Customers / 2, CustomersPerRun, threads: 1).Events + long.Parse(partner.StandardOutput.ReadLine()!, CultureInfo.InvariantCulture);
    }

    private static RunResult Replicate(int customers, int customersPerRun, int threads) =>
        GeneratedSimulator.Replicate(new RunOptions { Until = customersPerRun * Workload.MeanGap, Replications = customers / customersPerRun, Threads = threads });
}
