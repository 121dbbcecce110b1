using System.Runtime.CompilerServices;
using GeoGen.CompilerServices;

namespace GeoGen.Lines;

// The spans inside make this a managed type, but a ref struct lives on the stack, where nothing moves it.
#pragma warning disable CS8500

/// <summary>
/// A caller's series, as a kernel holds them during that call. On .NET 8 a type argument cannot hold a ref struct itself.
/// </summary>
internal readonly unsafe struct SeriesPointer
{
    private readonly GeodesicSeries* _series;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SeriesPointer(in GeodesicSeries series)
    {
        fixed (GeodesicSeries* address = &series)
        {
            _series = address;
        }
    }

    public ref readonly GeodesicSeries Value => ref *_series;
}
