using System.Reflection;
using System.Runtime.Versioning;

namespace GeoGen.Tests;

public class RuntimeTests
{
    [Fact]
    public void These_tests_run_on_NET_8_with_the_library_that_was_built_for_it()
    {
        Assert.Equal(8, Environment.Version.Major);
        Assert.Equal(".NETCoreApp,Version=v8.0", typeof(GeoPoint).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkName);
    }
}
