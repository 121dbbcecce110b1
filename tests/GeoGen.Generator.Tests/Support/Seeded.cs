using CsCheck;

namespace GeoGen.Generator.Tests.Support;

public static class Seeded
{
    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Each<T>(this Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 1866);
        for (int done = 0; done < count; done++)
        {
            T value = cases.Generate(random, null, out _);
            Exception? failure = Record.Exception(() => check(value));
            Assert.True(failure is null, $"Case {done}: {value}\n{failure}");
        }
    }
}
