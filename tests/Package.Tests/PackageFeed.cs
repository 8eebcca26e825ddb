using System.IO.Compression;
using System.Reflection;

namespace Compiled.Simulation.Tests;

/// <summary>The solution, packed into a temporary folder outside the repository.</summary>
public sealed class PackageFeed : IAsyncLifetime
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("compiled-packages-");

    public static string Repository => Metadata("RepositoryRoot");

    /// <summary>A version that no cache can hold a stale copy of.</summary>
    public string Version { get; } = $"0.0.1-test{Guid.NewGuid():N}";

    public string Folder => Path.Combine(root.FullName, "feed");

    // Its own artifacts path keeps this build away from the files of the one under test.
    public Task InitializeAsync() => Dotnet.RunAsync(
        Repository, "pack", "Compiled.sln", "-c", "Release", "-o", Folder, $"-p:Version={Version}", "--artifacts-path", Path.Combine(root.FullName, "artifacts"));

    public Task DisposeAsync()
    {
        root.Delete(recursive: true);
        return Task.CompletedTask;
    }

    public ZipArchive Open(string package) => ZipFile.OpenRead(Path.Combine(Folder, $"{package}.{Version}.nupkg"));

    /// <summary>Makes a folder in which, and below which, a build finds the packages.</summary>
    public string NewFolder(string name)
    {
        string folder = root.CreateSubdirectory(name).FullName;

        // Our packages unpack beside the folder. Everything else comes from what the repository has restored.
        File.WriteAllText(Path.Combine(folder, "Directory.Build.props"), $"""
            <Project>
              <PropertyGroup>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{Path.Combine(root.FullName, "packages")}</RestorePackagesPath>
                <RestoreAdditionalProjectSources>{Folder}</RestoreAdditionalProjectSources>
                <RestoreAdditionalProjectFallbackFolders>{Metadata("NuGetPackageRoot")}</RestoreAdditionalProjectFallbackFolders>
              </PropertyGroup>
            </Project>
            """);
        return folder;
    }

    /// <summary>Makes a strict console project that references a package, and returns its folder.</summary>
    public string NewProject(string name, string package, string frameworks)
    {
        string folder = NewFolder(name);
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFrameworks>{frameworks}</TargetFrameworks>
                <RollForward>Major</RollForward>
                <UseAppHost>false</UseAppHost>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <CheckEolTargetFramework>false</CheckEolTargetFramework>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="{package}" Version="{Version}" />
              </ItemGroup>
            </Project>
            """);
        return folder;
    }

    private static string Metadata(string key) =>
        typeof(PackageFeed).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == key).Value;
}
