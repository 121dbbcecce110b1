namespace GeoGen.Cli.Rows;

/// <summary>What a value measures. The angles come first.</summary>
internal enum Quantity
{
    Latitude,
    Longitude,

    /// <summary>An angle from north, which may be marked east or west.</summary>
    Azimuth,
    Angle,

    /// <summary>Metres inside the tool, and the user's unit outside it.</summary>
    Length,

    /// <summary>Read and written as it is: a correction in seconds, an area, a grid's coordinate.</summary>
    Number,
    Text,
}

internal static class Quantities
{
    extension(Quantity quantity)
    {
        public bool IsAngle => quantity <= Quantity.Angle;

        public AngleKind Kind => quantity switch
        {
            Quantity.Latitude => AngleKind.Latitude,
            Quantity.Longitude => AngleKind.Longitude,
            _ => AngleKind.Plain,
        };
    }
}
