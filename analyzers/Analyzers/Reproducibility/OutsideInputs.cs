using Compiled.Simulation.Analyzers.Checks;
using Compiled.Simulation.Compiler.Readers.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Compiled.Simulation.Analyzers.Reproducibility;

/// <summary>Random numbers and times that do not come from the run.</summary>
internal static class OutsideInputs
{
    public static IEnumerable<Finding> Find(CodeIndex code)
    {
        foreach (IGrouping<string, (IOperation Operation, ISymbol Member)> uses in code.OperationsIn(code.Running)
            .Select(operation => (Operation: operation, Member: MemberOf(operation)!)).Where(use => use.Member is not null && IsOutside(use.Member)).GroupBy(use => use.Member.ContainingType.Name))
        {
            // The cause is where a generator or stopwatch is made. Only if that is out of sight does its first use stand in.
            (IOperation Operation, ISymbol Member)[] origins = [.. uses.Where(use => use.Member.IsStatic || use.Operation is IObjectCreationOperation)];
            foreach ((IOperation operation, ISymbol member) in origins.Length > 0 ? origins.Where(use => !IsSeededByTheRun(code, use.Operation)) : uses.Take(1))
            {
                string name = member.IsStatic ? $"{uses.Key}.{member.Name}" : uses.Key;
                yield return uses.Key is "Random" or "RandomNumberGenerator" or "Guid"
                    ? new Finding(CheckRules.OutsideRandomness, code.PlaceOf(operation.Syntax),
                        $"'{name}' does not follow the run's seed and replication. {(uses.Key == "Guid" ? "Number things with a field of the model." : "Draw with Uniform, Exp and the like, or from a RandomStream.")}")
                    : new Finding(CheckRules.WallClock, code.PlaceOf(operation.Syntax), $"'{name}' reads the computer's clock, which differs from run to run. The simulated time is 'Now'.");
            }
        }
    }

    private static ISymbol? MemberOf(IOperation operation) =>
        (operation as IInvocationOperation)?.TargetMethod ?? (operation as IObjectCreationOperation)?.Constructor ?? (operation as IMemberReferenceOperation)?.Member;

    private static bool IsOutside(ISymbol member) => (member.ContainingType?.Name, member.Name) switch
    {
        ("Random", _) or ("Guid", "NewGuid" or "CreateVersion7") or ("DateTime" or "DateTimeOffset", "Now" or "UtcNow" or "Today") or ("Environment", "TickCount" or "TickCount64") => member.IsIn("System"),
        ("RandomNumberGenerator", _) => member.IsIn("System.Security.Cryptography"),
        ("Stopwatch", not ("Frequency" or "IsHighResolution")) => member.IsIn("System.Diagnostics"),
        _ => false,
    };

    private static bool IsSeededByTheRun(CodeIndex code, IOperation origin) => origin is IObjectCreationOperation && origin.Descendants().Any(code.IsDraw);
}
