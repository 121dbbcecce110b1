namespace GeoGen.Printed;

/// <summary>One end of a line, in the Coast Survey's conventions.</summary>
/// <param name="Latitude">φ, in degrees north.</param>
/// <param name="WestLongitude">λ, in degrees west, from −180 to 180.</param>
/// <param name="AzimuthFromSouth">α, towards the other end, in degrees clockwise from south, from 0 to 360.</param>
public readonly record struct FormStation(double Latitude, double WestLongitude, double AzimuthFromSouth)
{
    internal GeoPoint Point => new(Latitude, Desk.Signed(-WestLongitude));

    /// <summary>Returns the members, the same under every culture.</summary>
    public override string ToString() => RecordText.Of(nameof(FormStation), $"{Latitude}, {WestLongitude}, {AzimuthFromSouth}");

    internal static FormStation At(GeoPoint point, double azimuthFromSouth) => new(point.Latitude, Desk.Signed(-point.Longitude), Desk.Unsigned(azimuthFromSouth));

    internal FormWriter WritePosition(FormWriter form, string prime) => form
        .Angle("φ" + prime, Latitude, FormPlaces.Position)
        .Angle($"λ{prime} (west)", WestLongitude, FormPlaces.Position);

    internal FormWriter WriteAzimuth(FormWriter form, string prime, int places) => form.Angle($"α{prime} (from south)", Desk.RoundAzimuth(AzimuthFromSouth, places), places);
}
