namespace GeoGen.Printed.Tests.Stations;

/// <summary>Angles in degrees and minutes, as Zubritsky and La Porte write them.</summary>
internal static class Minutes
{
    public static double Dm(int degrees, double minutes) => degrees + minutes / 60;

    /// <summary>By default, to the hundredth of a minute.</summary>
    public static void AssertAngle(double expected, double actual, double minutes = 0.005) =>
        Assert.Equal(expected * 60, actual * 60, minutes + 1e-9);

    public static string Entry(this IWorksheet sheet, string label) => sheet.GetLines().Last(line => line.Label == label).Text;
}
