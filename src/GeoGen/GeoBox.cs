using System.ComponentModel;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using GeoGen.CompilerServices;
using GeoGen.Lanes;

namespace GeoGen;

/// <summary>
/// The region between two parallels and two meridians, in degrees. It runs eastward from <see cref="West"/> to <see cref="East"/>,
/// so across the antimeridian <see cref="West"/> is the greater. Around a pole they are −180 and 180. NaN stands for missing data.
/// </summary>
/// <param name="South">The least latitude, from −90 to 90.</param>
/// <param name="West">The longitude of the western edge. Any finite value is valid, and is kept as given.</param>
/// <param name="North">The greatest latitude, from <paramref name="South"/> to 90.</param>
/// <param name="East">The longitude of the eastern edge. At 360° or more past the western one, the box has every longitude.</param>
/// <exception cref="ArgumentOutOfRangeException">
/// A latitude is beyond a pole, <paramref name="North"/> is less than <paramref name="South"/>, or a longitude is infinite.
/// </exception>
[DataContract, JsonConverter(typeof(RecordJsonConverterFactory))]
public readonly record struct GeoBox(double South, double West, double North, double East)
{
    // Adding turns to a longitude rounds it by this share of the sum at most. No spelling counts as further off than 10 µm.
    private const double Rounding = 2.3e-16, MostRounding = 1e-10;

    // Initializers and serializers set one member at a time, so a latitude is compared only with one that has been set.
    // To tell them apart, a 0 that was set is kept as −0.
    private readonly double _south = Marked(Check.Latitude(South));
    private readonly double _north = Marked(InOrder(South, Check.Latitude(North), nameof(North)).North);

    /// <summary>The least latitude. To move a box north of itself by <c>with</c>, set <see cref="North"/> first.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double South
    {
        get => _south + 0;
        init => _south = Marked(InOrder(Check.Latitude(value, nameof(South)), IfSet(_north), nameof(South)).South);
    }

    /// <summary>The longitude of the western edge.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double West { get; init => field = Check.NotInfinite(value, nameof(West)); } = Check.NotInfinite(West);

    /// <summary>The greatest latitude.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double North
    {
        get => _north + 0;
        init => _north = Marked(InOrder(IfSet(_south), Check.Latitude(value, nameof(North)), nameof(North)).North);
    }

    /// <summary>The longitude of the eastern edge.</summary>
    [DataMember(IsRequired = true), DefaultValue(null)]
    public double East { get; init => field = Check.NotInfinite(value, nameof(East)); } = Check.NotInfinite(East);

    /// <summary>Whether the point is in the box or on its edge, however its longitude is spelled. NaN is in no box.</summary>
    /// <param name="point">The position. A pole is in every box that reaches it.</param>
    public bool Contains(GeoPoint point)
    {
        (double latitude, double longitude) = point;
        if (!(South <= latitude && latitude <= North) || double.IsNaN(West) || double.IsNaN(East) || double.IsNaN(longitude))
        {
            return false;
        }

        if (Math.Abs(latitude) == 90 || East - West >= 360)
        {
            return true;
        }

        double west = Degrees.Canonical(West), east = Degrees.Canonical(East), meridian = Degrees.Canonical(longitude);
        bool between = west <= east ? west <= meridian && meridian <= east : west <= meridian || meridian <= east;
        return between || IsSpellingOf(West, longitude) || IsSpellingOf(East, longitude);
    }

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(GeoBox), $"{South}, {West}, {North}, {East}");

    /// <summary>Whether the two differ by whole turns, but for a rounding: 370.1 is not exactly 10.1 + 360.</summary>
    private static bool IsSpellingOf(double edge, double longitude)
    {
        double larger = Math.Max(Math.Abs(edge), Math.Abs(longitude));
        return larger > 180
            && Math.Abs(edge - longitude) > 180
            && Math.Abs(Degrees.Turn(edge, longitude)) <= Math.Min(larger * Rounding, MostRounding);
    }

    private static double Marked(double latitude) => latitude == 0 ? double.NegativeZero : latitude;

    private static double IfSet(double marked) => BitConverter.DoubleToInt64Bits(marked) == 0 ? double.NaN : marked;

    private static (double South, double North) InOrder(double south, double north, string name)
    {
        if (north < south)
        {
            const string Rule = "North is less than South. The order is south, west, north, east. A 'with' checks each in turn.";
            throw new ArgumentOutOfRangeException(name, name == nameof(North) ? north : south, Rule);
        }

        return (south, north);
    }
}
