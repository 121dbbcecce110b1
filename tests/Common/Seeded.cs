using CsCheck;

namespace GeoGen.Testing;

/// <summary>Draws every case from one seed. CsCheck's own seed fixes only the first, so its runs differ.</summary>
public static class Seeded
{
    /// <summary>Evenly spread, with every bit random. CsCheck's own doubles favour round numbers.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.ULong.Uniform.Select(bits => low + (high - low) * (bits / (double)ulong.MaxValue));

    public static T[] Draw<T>(Gen<T> generator, int count)
    {
        var random = new PCG(1, 1866);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }

    public static void Each<T>(this Gen<T> generator, int count, Action<T> check)
    {
        foreach ((int index, T value) in Draw(generator, count).Index())
        {
            Exception? failure = Record.Exception(() => check(value));
            Assert.True(failure is null, $"Case {index}: {value}\n{failure}");
        }
    }
}
