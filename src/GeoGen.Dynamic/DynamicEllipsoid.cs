using GeoGen.Model;
using GeoGen.Model.Text;
using GeoGen.Printed;

namespace GeoGen.Dynamic;

/// <summary>
/// An ellipsoid that is defined at run time. It gives the bits of a generated one, has all five books, and serves many threads at once.
/// Each table is worked out when a method first needs it, so keep the ellipsoid and use it again.
/// </summary>
public sealed partial class DynamicEllipsoid : ISp200, ISp8, IPiechocki, IZubritsky, ILaPorte
{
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

    /// <summary>Returns the name.</summary>
    public override string ToString() => Name;
}
