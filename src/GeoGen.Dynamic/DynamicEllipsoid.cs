using System.Globalization;
using GeoGen.Model;
using GeoGen.Model.Catalogue;
using GeoGen.Model.Files;
using GeoGen.Model.Text;
using GeoGen.Printed;

namespace GeoGen.Dynamic;

/// <summary>
/// An ellipsoid that is defined at run time. It gives the bits of a generated one, has all five books, and serves many threads at once.
/// Each table is worked out when a method first needs it, so keep the ellipsoid and use it again.
/// </summary>
public sealed partial class DynamicEllipsoid : ISp200, ISp8, IPiechocki, IZubritsky, ILaPorte
{
    private const string DefaultName = "Unnamed ellipsoid";

    private readonly TableCache _tables;

    internal DynamicEllipsoid(EllipsoidDefinition definition)
    {
        _tables = new(definition);
        (Name, SemiMajorAxis, Flattening) = definition;
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <inheritdoc/>
    public double SemiMajorAxis { get; }

    /// <inheritdoc/>
    public double SemiMinorAxis => Shape.SemiMinorAxis.High;

    /// <inheritdoc/>
    public double Flattening { get; }

    /// <inheritdoc/>
    public double MaxLookupError => _tables.Model.MaxLookupError;

    internal Shape Shape => _tables.Model.Shape;

    /// <summary>The name and the figures, for the head of a page.</summary>
    internal string Description => $"{Wording.OneLine(Name)}: {_tables.Model.Definition.Figures}";

    /// <summary>The catalogue's ellipsoid of this name or code. Case, spaces and punctuation do not matter.</summary>
    /// <param name="name">Such as <c>WGS84</c>, <c>Bessel 1841</c> or <c>EPSG:7030</c>.</param>
    /// <exception cref="FormatException">The catalogue has no such ellipsoid. The message suggests the nearest names.</exception>
    public static DynamicEllipsoid FromName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Reading<EllipsoidDefinition> reading = EllipsoidCatalogue.Find(name) is { } entry
            ? new(entry.Definition, [])
            : new(null, [new Problem(ProblemKind.UnknownEllipsoid, default, EllipsoidCatalogue.Advice(name))]);
        return new(reading.OrThrow(withPlaces: false));
    }

    /// <summary>The ellipsoid that a <c>*.ellipsoid.json</c> file with this text would give.</summary>
    /// <param name="json">An object with the figures or a name from the catalogue, or PROJJSON.</param>
    /// <exception cref="FormatException">The text defines no ellipsoid. The message is that of the generator's diagnostic.</exception>
    public static DynamicEllipsoid Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(EllipsoidFile.Read(json, DefaultName).OrThrow(withPlaces: true));
    }

    /// <summary>The ellipsoid with these figures.</summary>
    /// <param name="semiMajorAxis">The equatorial radius, in metres.</param>
    /// <param name="inverseFlattening">1/f, which is at least 8. A sphere has 0, or infinity.</param>
    /// <exception cref="FormatException">A figure is out of range. The message is that of the generator's diagnostic.</exception>
    public static DynamicEllipsoid Create(double semiMajorAxis, double inverseFlattening)
    {
        // The figures pass the checks of a file. In quotes, NaN is a wrong value there, and not broken JSON.
        double inverse = double.IsPositiveInfinity(inverseFlattening) ? 0 : inverseFlattening;
        string json = string.Create(
            CultureInfo.InvariantCulture, $$"""{ "semiMajorAxis": "{{semiMajorAxis}}", "inverseFlattening": "{{inverse}}" }""");
        return new(EllipsoidFile.Read(json, DefaultName).OrThrow(withPlaces: false));
    }

    /// <summary>Returns the name.</summary>
    public override string ToString() => Name;
}
