namespace GeoGen.Model.Grids;

/// <summary>All that a map grid file says, with angles in degrees and lengths in metres.</summary>
/// <param name="Name">The projected system's name.</param>
/// <param name="Ellipsoid">The datum's ellipsoid, of which only the name and the shape matter.</param>
/// <param name="Projection">The method and its parameters.</param>
public sealed record GridDefinition(string Name, EllipsoidDefinition Ellipsoid, Projection Projection)
{
    /// <summary>The system's code, such as "EPSG:27700", where it has one.</summary>
    public string? Code { get; init; }

    /// <summary>The number of an EPSG code, by which spatial databases know the system, or else 0.</summary>
    public int Srid => Code?.Split(':') is ["EPSG", var digits] && int.TryParse(digits, out int number) && number > 0 ? number : 0;

    public string? Datum { get; init; }

    /// <summary>Degrees east of Greenwich. The projection's longitude counts from here.</summary>
    public double PrimeMeridian { get; init; }

    public GridUnit Unit { get; init; } = GridUnit.Metre;

    /// <summary>Whether the system has an axis that points west, so that a point holds a westing.</summary>
    public bool CountsWest { get; init; }

    /// <summary>
    /// Whether it has one that points south. Those of a polar grid, such as "south along 90°E", count as east and north.
    /// </summary>
    public bool CountsSouth { get; init; }

    public GridArea Area { get; init; } = GridArea.World;

    /// <summary>The transformation between the datum and WGS 84, or null where there is none.</summary>
    public Helmert? ToWgs84 { get; init; }
}

/// <summary>The unit of a grid's coordinates.</summary>
public sealed record GridUnit(string Name, double Metres)
{
    public static GridUnit Metre { get; } = new("metre", 1);
}

/// <summary>Where a grid is meant to be used, in degrees from Greenwich. West is above East where it crosses the antimeridian.</summary>
public sealed record GridArea(double South, double West, double North, double East)
{
    public static GridArea World { get; } = new(-90, -180, 90, 180);

    /// <summary>The area in words, where the definition has them.</summary>
    public string? Name { get; init; }
}
