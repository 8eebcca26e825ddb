using System.Text;
using Compiled.Simulation.Hosting;
using Compiled.Simulation.Tool.Commands;
using Compiled.Simulation.Tool.Running;

// What is redirected becomes a file, which must not depend on the console's code page.
using TextWriter? redirected = Console.IsOutputRedirected ? new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true } : null;
return CommandLine.Run(args, new Terminal(redirected ?? Console.Out, Console.Error), CacheFolder.OfUser());
