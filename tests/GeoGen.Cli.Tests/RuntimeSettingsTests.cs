using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;

namespace GeoGen.Cli.Tests;

public class RuntimeSettingsTests
{
    // The runtime ignores a key that it does not know, and lists its keys nowhere but in its own library.
    [Fact]
    public void The_runtime_knows_every_key_in_the_project_file()
    {
        byte[] runtime = File.ReadAllBytes(Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*coreclr.*").Single());
        bool IsKnown(string key) =>
            new[] { Encoding.ASCII, Encoding.Unicode }.Any(encoding => runtime.AsSpan().IndexOf(encoding.GetBytes(key + '\0')) >= 0);
        string[] keys =
        [
            .. XDocument.Load(Repository.PathOf("src/GeoGen.Cli/GeoGen.Cli.csproj"))
                .Descendants("RuntimeHostConfigurationOption").Select(option => option.Attribute("Include")!.Value),
        ];

        Assert.Contains("System.GC.Gen0MaxBudget", keys);
        Assert.All(keys, key => Assert.True(IsKnown(key), key));
    }
}
