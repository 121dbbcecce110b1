using GeoGen.Model.Arithmetic;

namespace GeoGen.Model.Printed.CoastSurvey;

/// <summary>The US survey foot and mile: a metre is 39.37 inches exactly.</summary>
internal static class SurveyUnits
{
    public static DoubleDouble Foot => (DoubleDouble)1200 / 3937;

    public static DoubleDouble Mile => 5280 * Foot;

    public static PrintedArguments Multiples => PrintedArguments.Stepped("multiple", ArgumentUnit.Number, 1, (1, 9));

    /// <summary>The four conversions, with the places of those whose factor is above 1 and of those below.</summary>
    public static PrintedColumn[] Columns(int placesAboveOne, int placesBelowOne) =>
    [
        new("m_to_ft", placesAboveOne, multiple => multiple / Foot),
        new("ft_to_m", placesBelowOne, multiple => multiple * Foot),
        new("km_to_mi", placesBelowOne, multiple => multiple * 1000 / Mile),
        new("mi_to_km", placesAboveOne, multiple => multiple * Mile / 1000),
    ];
}
