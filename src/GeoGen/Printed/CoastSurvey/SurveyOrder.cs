namespace GeoGen.Printed;

/// <summary>The order of a triangulation, which chooses the form and its places.</summary>
public enum SurveyOrder
{
    /// <summary>Form 26, with all seven terms. Angles and azimuths go to 0.01″.</summary>
    First,

    /// <summary>Form 27, which also serves the second order, for sides up to about 25 km. Angles and azimuths go to 0.1″.</summary>
    Third,
}
