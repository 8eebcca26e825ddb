using System.Runtime;

namespace Compiled.Simulation.Tool.Running;

/// <summary>
/// Most of the time that a build takes goes on jitting the C# compiler. The runtime can record which methods
/// that needed, and jit them ahead on another core the next time.
/// </summary>
internal sealed class JitProfile(CacheFolder cache, string key, string scratch) : IDisposable
{
    public static JitProfile? Start(CacheFolder cache, string command)
    {
        // The runtime rewrites the file in place and trusts what it reads, so each process gets its own checked copy.
        string key = ToolBuild.Key(["jit", command]);
        if (cache.NewScratchFile(cache.Read(key) ?? []) is not { } scratch)
        {
            return null;
        }

        ProfileOptimization.SetProfileRoot(Path.GetDirectoryName(scratch)!);
        ProfileOptimization.StartProfile(Path.GetFileName(scratch));
        return new JitProfile(cache, key, scratch);
    }

    /// <summary>Saves what was recorded. For a command that went all the way, and so has met all the methods.</summary>
    public void Keep()
    {
        ProfileOptimization.StartProfile(null);
        cache.Adopt(scratch, key);
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        cache.Delete(scratch);
    }
}
