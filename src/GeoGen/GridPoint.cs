using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;

namespace GeoGen;

/// <summary>A position on a map grid, in that grid's own unit. NaN stands for missing data.</summary>
/// <param name="Easting">The easting, or the westing where the grid counts west. It comes first in every system.</param>
/// <param name="Northing">The northing, or the southing where the grid counts south.</param>
/// <exception cref="ArgumentOutOfRangeException">A coordinate is infinite.</exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly record struct GridPoint(double Easting, double Northing)
{
    // The kernels read a span of points as pairs of doubles, so these stay the only fields, in this order.

    /// <summary>The easting, or the westing where the grid counts west.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Easting { get; init => field = Check.NotInfinite(value, nameof(Easting)); } = Check.NotInfinite(Easting);

    /// <summary>The northing, or the southing where the grid counts south.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double Northing { get; init => field = Check.NotInfinite(value, nameof(Northing)); } = Check.NotInfinite(Northing);

    /// <summary>Returns the easting and northing to three decimals at most, the same under every culture.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Rounded(Easting)}, {Rounded(Northing)}");

    // Math.Round(coordinate, 3) would add 80 kB to a native app: it can throw with an enum's name. Adding 0 turns −0 into 0.
    private static double Rounded(double coordinate) => Math.Abs(coordinate) < 1e15 ? Math.Round(coordinate * 1000) / 1000 + 0 : coordinate;
}
