namespace GeoGen.Printed;

/// <summary>One end of a line, in the Coast Survey's conventions.</summary>
public readonly record struct FormStation
{
    internal FormStation(double latitude, double westLongitude, double azimuthFromSouth) =>
        (Latitude, WestLongitude, AzimuthFromSouth) = (latitude, westLongitude, azimuthFromSouth);

    /// <summary>φ, in degrees north.</summary>
    public double Latitude { get; }

    /// <summary>λ, in degrees west, from −180 to 180.</summary>
    public double WestLongitude { get; }

    /// <summary>α, towards the other end, in degrees clockwise from south, from 0 to 360.</summary>
    public double AzimuthFromSouth { get; }

    internal GeoPoint Point => new(Latitude, Desk.Signed(-WestLongitude));

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(FormStation), $"{Latitude}, {WestLongitude}, {AzimuthFromSouth}");

    internal static FormStation At(GeoPoint point, double azimuthFromSouth) =>
        new(point.Latitude, Desk.Signed(-point.Longitude), Desk.Unsigned(azimuthFromSouth));

    internal FormWriter WritePosition(FormWriter form, string prime) => form
        .Angle("φ" + prime, Latitude, FormPlaces.Position)
        .Angle($"λ{prime} (west)", WestLongitude, FormPlaces.Position);

    internal FormWriter WriteAzimuth(FormWriter form, string prime, int places) =>
        form.Angle($"α{prime} (from south)", Desk.RoundAzimuth(AzimuthFromSouth, places), places);
}
