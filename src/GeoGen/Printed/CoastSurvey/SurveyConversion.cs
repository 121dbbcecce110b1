namespace GeoGen.Printed;

/// <summary>The columns of the Coast Survey's table of conversions. Feet and miles are US survey ones.</summary>
public enum SurveyConversion
{
    /// <summary>Metres to feet.</summary>
    MetresToFeet,

    /// <summary>Feet to metres.</summary>
    FeetToMetres,

    /// <summary>Kilometres to miles.</summary>
    KilometresToMiles,

    /// <summary>Miles to kilometres.</summary>
    MilesToKilometres,
}
