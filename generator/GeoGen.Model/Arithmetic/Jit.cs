using System.Runtime.CompilerServices;

namespace GeoGen.Model.Arithmetic;

/// <summary>Options for the loops in which the generator spends its time.</summary>
public static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which .NET Standard does not name and .NET Framework ignores. A build runs the generator once,
    /// so it would be over before the JIT came back to optimize these methods.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
