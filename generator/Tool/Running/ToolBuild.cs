using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Compiled.Simulation.Tool.Running;

/// <summary>Names cache entries so that no other build of the tool, and no other .NET, finds them.</summary>
internal static class ToolBuild
{
    // Read as files, because loading the compiler's assemblies is what the cache is there to avoid.
    private static readonly string Identity = string.Join('\n', Directory.GetFiles(AppContext.BaseDirectory, "Compiled.Simulation*.dll")
        .Order(StringComparer.Ordinal)
        .Append(typeof(ToolBuild).Assembly.Location)
        .Select(path => Fingerprint.Of(path).Digest)
        .Append($"{RuntimeInformation.FrameworkDescription} {RuntimeInformation.RuntimeIdentifier}"));

    public static string Key(IEnumerable<string> parts) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts.Prepend(Identity)))), 0, 16);
}
