using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>A position in metres from the body's centre, on axes that turn with it. NaN stands for missing data.</summary>
/// <param name="X">Towards 0° N, 0° E.</param>
/// <param name="Y">Towards 0° N, 90° E.</param>
/// <param name="Z">Towards the north pole.</param>
/// <exception cref="ArgumentOutOfRangeException">A value is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly record struct EcefPoint(double X, double Y, double Z)
{
    // The kernels read a point as three doubles, so these stay the only fields, in this order.

    /// <summary>Metres towards 0° N, 0° E.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double X { get; init => field = Check.NotInfinite(value, nameof(X)); } = Check.NotInfinite(X);

    /// <summary>Metres towards 0° N, 90° E.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Y { get; init => field = Check.NotInfinite(value, nameof(Y)); } = Check.NotInfinite(Y);

    /// <summary>Metres towards the north pole.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Z { get; init => field = Check.NotInfinite(value, nameof(Z)); } = Check.NotInfinite(Z);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(EcefPoint), $"{X}, {Y}, {Z}");
}
