using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>How a map grid stretches and turns the ground at one point. NaN stands for a point that it cannot map.</summary>
/// <param name="Scale">A short length on the grid over the same length on the ellipsoid, along the meridian.</param>
/// <param name="Convergence">The direction of grid north, in degrees clockwise from true north.</param>
/// <exception cref="ArgumentOutOfRangeException">A value is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
public readonly record struct GridScale(double Scale, double Convergence)
{
    /// <summary>A short length on the grid over the same length on the ellipsoid, along the meridian.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Scale { get; init => field = Check.NotInfinite(value, nameof(Scale)); } = Check.NotInfinite(Scale);

    /// <summary>Degrees clockwise from true north. An azimuth less this is a bearing on the grid.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Convergence { get; init => field = Check.NotInfinite(value, nameof(Convergence)); } = Check.NotInfinite(Convergence);

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GridScale), $"{Scale}, {Convergence}");
}
