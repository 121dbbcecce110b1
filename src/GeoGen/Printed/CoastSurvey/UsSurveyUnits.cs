namespace GeoGen.Printed;

/// <summary>The units of the Coast Survey, in which a metre is 39.37 inches exactly.</summary>
public static class UsSurveyUnits
{
    /// <summary>The US survey foot, in metres.</summary>
    public const double Foot = 1200.0 / 3937;

    /// <summary>The US survey mile of 5280 such feet, in metres.</summary>
    public const double Mile = 5280 * 1200.0 / 3937;
}
