using Compiled.Simulation.TableFiles.Build;

namespace Compiled.Simulation.TableFiles;

/// <summary>Started by the package's targets, before the compiler.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        if (arguments is not [var folder])
        {
            Console.Error.WriteLine("This program is a step of the build. It takes the folder that holds tables.txt.");
            return 2;
        }

        try
        {
            BuildStep.Run(Path.GetFullPath(folder));
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"Compiled : error CSIM011: The tables could not be prepared for the compiler: {error.Message}");
            return 1;
        }
    }
}
