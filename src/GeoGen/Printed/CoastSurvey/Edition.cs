namespace GeoGen.Printed;

/// <summary>What sets the two books apart, beside their tables. SP8 carries one place less in every logarithm.</summary>
internal readonly record struct Edition(bool IsSp8)
{
    public string Name => IsSp8 ? "Special Publication 8" : "Special Publication 200";

    /// <summary>The places of log A′, log B and the main lines of a first-order form.</summary>
    public int Places => IsSp8 ? 7 : 8;

    /// <summary>The places of log C and log m.</summary>
    public int PlacesOfC => Places - 2;

    /// <summary>The places of log D and log E.</summary>
    public int PlacesOfD => Places - 3;

    public int PlacesOfF => Places - 4;

    /// <summary>The argument of log sec is minutes in SP8, and seconds in SP200.</summary>
    public double SecantRowsPerSecond => IsSp8 ? 1.0 / 60 : 1;
}

/// <summary>The places of a form's lines.</summary>
/// <param name="Main">Of log s and the logarithms added to it.</param>
/// <param name="Second">Of the logarithms in the term with C.</param>
/// <param name="Third">Of the logarithms in the terms with D and E.</param>
/// <param name="Angle">Of angles and azimuths, in seconds.</param>
internal readonly record struct FormPlaces(int Main, int Second, int Third, int Angle)
{
    /// <summary>Of latitudes and longitudes, in seconds.</summary>
    public const int Position = 3;

    /// <summary>Of the terms of Δφ, in seconds.</summary>
    public const int Term = 4;

    public static FormPlaces Of(Edition edition, SurveyOrder order) => order switch
    {
        SurveyOrder.First => new(edition.Places, edition.PlacesOfC, edition.PlacesOfD, 2),
        SurveyOrder.Third => new(6, 5, 4, 1),
        _ => throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be First or Third."),
    };
}
