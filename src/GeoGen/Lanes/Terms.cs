using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace GeoGen.Lanes;

/// <summary>
/// A series that its caller has pinned, as a kernel holds it. On .NET 8 a struct that holds a span cannot be a type argument.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct Terms(double* first, int length)
{
    public int Length => length;

    public ReadOnlySpan<double> Span => new(first, length);

    /// <summary>Not checked against the length.</summary>
    public double this[nint index] => first[index];

    public double* First => first;

    /// <summary>Not checked against the length.</summary>
    [MethodImpl(AggressiveInlining)]
    public Terms Skip(int count) => new(first + count, length - count);
}
